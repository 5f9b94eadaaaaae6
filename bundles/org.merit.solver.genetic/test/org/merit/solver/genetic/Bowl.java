package org.merit.solver.genetic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.merit.solver.Outcome;
import org.merit.solver.Search;

/** A search whose objective is the squared distance from a centre, on [0, 100] for each gene. */
public final class Bowl implements Search {
  private final double[] centre;
  public int evaluations;

  public Bowl(double... centre) {
    this.centre = centre;
  }

  @Override
  public int dimension() {
    return centre.length;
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
    evaluations++;
    return IntStream.range(0, genes.length)
        .mapToDouble(d -> (genes[d] - centre[d]) * (genes[d] - centre[d]))
        .sum();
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
