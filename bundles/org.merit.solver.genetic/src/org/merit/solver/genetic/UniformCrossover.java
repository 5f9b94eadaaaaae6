package org.merit.solver.genetic;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/**
 * Syswerda's uniform crossover: a pair swaps each gene on the toss of a coin. Unlike a blend, it
 * leaves a unit on the valve point that a parent found.
 */
record UniformCrossover(double probability) implements Crossover {
  @Override
  public void recombine(Population population, Search search, RandomGenerator random) {
    for (int i = 0; i + 1 < population.size(); i += 2) {
      if (random.nextDouble() < probability
          && swap(population.genes(i), population.genes(i + 1), random)) {
        population.changed(i);
        population.changed(i + 1);
      }
    }
  }

  /** Tells whether any of the genes swapped differed. */
  private static boolean swap(double[] x, double[] y, RandomGenerator random) {
    boolean differed = false;
    for (int first = 0; first < x.length; first += Long.SIZE) {
      long present = -1L >>> Math.max(0, first + Long.SIZE - x.length);
      for (long heads = present & random.nextLong(); heads != 0; heads &= heads - 1) {
        int d = first + Long.numberOfTrailingZeros(heads);
        double gene = x[d];
        differed |= gene != y[d];
        x[d] = y[d];
        y[d] = gene;
      }
    }
    return differed;
  }
}
