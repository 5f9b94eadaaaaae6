package org.merit.solver.memetic.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.genetic.Population;

/** Negative assortative mating: of some random candidates, the most distant becomes the mate. */
record AssortativeMating(int candidates) {
  /** Draws candidates with replacement from the others, and no more than there are others. */
  int mate(Population population, int first, RandomGenerator random) {
    int others = population.size() - 1;
    int mate = first;
    double furthest = -1;
    for (int k = 0; k < Math.min(candidates, others); k++) {
      int candidate = (first + 1 + random.nextInt(others)) % population.size();
      double distance = squaredDistance(population.genes(first), population.genes(candidate));
      if (distance > furthest) {
        furthest = distance;
        mate = candidate;
      }
    }
    return mate;
  }

  private static double squaredDistance(double[] x, double[] y) {
    double sum = 0;
    for (int d = 0; d < x.length; d++) {
      sum += (x[d] - y[d]) * (x[d] - y[d]);
    }
    return sum;
  }
}
