package org.merit.solver.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.merit.solver.Outcome;
import org.merit.solver.Search;

/**
 * A {@link Search} over any function, for testing a solver's operators by hand. Each gene runs from
 * 0 to 100 and is drawn as 50; nothing is clamped or repaired, and there are no generations.
 */
public final class Landscape implements Search {
  private final int dimension;
  private final ToDoubleFunction<double[]> objective;
  private final List<double[]> visited = new ArrayList<>();

  public Landscape(int dimension, ToDoubleFunction<double[]> objective) {
    this.dimension = dimension;
    this.objective = objective;
  }

  public int evaluations() {
    return visited.size();
  }

  /** Returns a gene's value in each vector evaluated, in order. */
  public List<Double> visited(int gene) {
    return visited.stream().map(genes -> genes[gene]).toList();
  }

  @Override
  public int dimension() {
    return dimension;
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
    Arrays.fill(genes, 50);
  }

  @Override
  public double evaluate(double[] genes) {
    visited.add(genes.clone());
    return objective.applyAsDouble(genes);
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
