package org.merit.solver.memetic.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;
import org.merit.solver.genetic.Population;

/** Hill-climbs the fittest individuals: a Gaussian neighbour that is better takes their place. */
final class EliteClimb {
  private final Search search;
  private final RandomGenerator random;
  private final int tries;
  private final double radius;
  private final double[] neighbour;
  private final int[] fittest;

  EliteClimb(Search search, RandomGenerator random, int climbers, int tries, double radius) {
    this.search = search;
    this.random = random;
    this.tries = tries;
    this.radius = radius;
    neighbour = new double[search.dimension()];
    fittest = new int[climbers];
  }

  void improve(Population population) {
    rank(population);
    for (int individual : fittest) {
      climb(population, individual);
    }
  }

  /** Insertion into a short list, best first; the earlier of two equals stays ahead. */
  private void rank(Population population) {
    for (int i = 0; i < population.size(); i++) {
      int place = Math.min(i, fittest.length);
      while (place > 0 && population.objective(i) < population.objective(fittest[place - 1])) {
        place--;
      }
      if (place < fittest.length) {
        System.arraycopy(fittest, place, fittest, place + 1, fittest.length - place - 1);
        fittest[place] = i;
      }
    }
  }

  private void climb(Population population, int individual) {
    double[] genes = population.genes(individual);
    for (int k = 0; k < tries; k++) {
      for (int d = 0; d < genes.length; d++) {
        neighbour[d] = genes[d] + random.nextGaussian() * radius * search.range(d);
      }
      double value = search.evaluate(neighbour);
      if (value == Double.POSITIVE_INFINITY) {
        return;
      }
      if (value < population.objective(individual)) {
        population.set(individual, neighbour, value);
      }
    }
  }
}
