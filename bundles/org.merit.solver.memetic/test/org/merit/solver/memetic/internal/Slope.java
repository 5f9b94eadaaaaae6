package org.merit.solver.memetic.internal;

import java.util.ArrayList;
import java.util.List;
import org.merit.solver.Outcome;
import org.merit.solver.Search;

/** One gene on [0, 100] that is its own objective; it notes each value tried. */
final class Slope implements Search {
  final List<Double> visited = new ArrayList<>();

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public double lower(int gene) {
    return 0;
  }

  @Override
  public double upper(int gene) {
    return 100;
  }

  @Override
  public void randomize(double[] genes) {
    genes[0] = 50;
  }

  @Override
  public double evaluate(double[] genes) {
    visited.add(genes[0]);
    return genes[0];
  }

  @Override
  public boolean nextGeneration() {
    return false;
  }

  @Override
  public double progress() {
    return 0;
  }

  @Override
  public Outcome best() {
    return new Outcome.NotFound();
  }
}
