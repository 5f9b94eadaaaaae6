package org.merit.solver.genetic;

import java.util.random.RandomGenerator;

/** Picks each parent independently, with a probability in proportion to its fitness. */
public final class RouletteWheel {
  private final double[] cumulative;

  public RouletteWheel(int size) {
    cumulative = new double[size];
  }

  /** Fills {@code chosen} with indices. If no fitness is positive, all are equally likely. */
  public void select(double[] fitness, int[] chosen, RandomGenerator random) {
    double total = 0;
    for (int i = 0; i < fitness.length; i++) {
      total += fitness[i];
      cumulative[i] = total;
    }
    for (int k = 0; k < chosen.length; k++) {
      chosen[k] = total > 0 ? under(random.nextDouble() * total) : random.nextInt(fitness.length);
    }
  }

  private int under(double pointer) {
    int low = 0;
    for (int length = cumulative.length; length > 1; length -= length / 2) {
      low += cumulative[low + length / 2 - 1] <= pointer ? length / 2 : 0;
    }
    return low;
  }
}
