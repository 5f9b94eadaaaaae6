package org.merit.solver.memetic.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;
import org.merit.solver.genetic.Population;

/** Admits a steady-state algorithm's children to the population, hill-climbing the promising. */
final class Admission {
  private final CrossoverClimb climb;
  private final double longShot;
  private final Population pair;

  /** Takes the probability of climbing a child that is no better than the population's worst. */
  Admission(CrossoverClimb climb, double longShot, int dimension) {
    this.climb = climb;
    this.longShot = longShot;
    pair = new Population(2, dimension);
  }

  /** Evaluates a child and offers it to the population. Returns the evaluations spent. */
  int offer(double[] child, Population population, Search search, RandomGenerator random) {
    double value = search.evaluate(child);
    boolean promising = value < population.objective(population.worst());
    if (!promising && random.nextDouble() >= longShot) {
      return 1;
    }
    int best = population.best();
    pair.set(0, population.genes(best), population.objective(best));
    pair.set(1, child, value);
    climb.improve(pair, search, random);
    int better = pair.best();
    if (pair.objective(better) < population.objective(best)) {
      population.set(best, pair.genes(better), pair.objective(better));
    }
    population.replaceWorst(pair.genes(1 - better), pair.objective(1 - better));
    return 1 + climb.cost();
  }
}
