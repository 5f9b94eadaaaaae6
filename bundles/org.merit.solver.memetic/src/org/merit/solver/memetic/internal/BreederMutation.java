package org.merit.solver.memetic.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/**
 * The mutation of Muehlenbein's breeder genetic algorithm, which favours small moves.
 *
 * @param probability that a gene mutates
 * @param reach the largest term of a move, as a share of the gene's range
 */
record BreederMutation(double probability, double reach) {
  private static final int TERMS = 16;

  void perturb(double[] genes, Search search, RandomGenerator random) {
    for (int d = 0; d < genes.length; d++) {
      if (random.nextDouble() < probability) {
        double sum = 0;
        for (int k = 0; k < TERMS; k++) {
          sum += random.nextInt(TERMS) == 0 ? 1.0 / (1 << k) : 0;
        }
        genes[d] += (random.nextBoolean() ? sum : -sum) * reach * search.range(d);
      }
    }
  }
}
