package org.merit.solver.memetic.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;
import org.merit.solver.genetic.Population;

/** Crossover hill-climbing: the best of a pair's children replaces the worse parent, if better. */
final class CrossoverClimb {
  private final ParentCentricCrossover crossover;
  private final int rounds;
  private final int offspring;
  private final double[] child;
  private final Population champion;

  CrossoverClimb(ParentCentricCrossover crossover, int rounds, int offspring, int dimension) {
    this.crossover = crossover;
    this.rounds = rounds;
    this.offspring = offspring;
    child = new double[dimension];
    champion = new Population(1, dimension);
  }

  /** Returns the evaluations that one climb costs. */
  int cost() {
    return rounds * offspring;
  }

  void improve(Population pair, Search search, RandomGenerator random) {
    for (int round = 0; round < rounds; round++) {
      for (int k = 0; k < offspring; k++) {
        crossover.cross(pair.genes(0), pair.genes(1), child, search, random);
        double value = search.evaluate(child);
        if (k == 0 || value < champion.objective(0)) {
          champion.set(0, child, value);
        }
      }
      pair.replaceWorst(champion.genes(0), champion.objective(0));
    }
  }
}
