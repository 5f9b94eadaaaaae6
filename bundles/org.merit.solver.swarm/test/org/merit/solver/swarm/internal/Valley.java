package org.merit.solver.swarm.internal;

import java.util.ArrayList;
import java.util.List;
import org.merit.solver.Outcome;
import org.merit.solver.Search;

/** One gene on [0, 100] that costs its distance from 70; it notes each value tried. */
final class Valley implements Search {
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
    return Math.abs(genes[0] - 70);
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
