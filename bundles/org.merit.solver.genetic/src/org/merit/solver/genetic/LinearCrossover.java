package org.merit.solver.genetic;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/**
 * Wright's linear crossover: parents x and y give (x + y)/2, (3x - y)/2 and (3y - x)/2, and the
 * best two of those take their places. All three evaluations are charged.
 */
public final class LinearCrossover implements Crossover {
  /**
   * Offspring are evaluated together: up to this many pairs' worth, if their genes fit the cache.
   */
  private static final int MOST_PAIRS = 42;

  private static final int CACHED_GENES = 64_000;

  private final double probability;
  private final int[] firsts;
  private final double[][] offspring;
  private final double[] objectives;

  public LinearCrossover(double probability, int dimension) {
    this.probability = probability;
    firsts = new int[Math.max(1, Math.min(MOST_PAIRS, CACHED_GENES / 3 / dimension))];
    offspring = new double[3 * firsts.length][dimension];
    objectives = new double[offspring.length];
  }

  @Override
  public void recombine(Population population, Search search, RandomGenerator random) {
    int i = 0;
    while (i + 1 < population.size()) {
      int pairs = 0;
      for (; i + 1 < population.size() && pairs < firsts.length; i += 2) {
        firsts[pairs] = i;
        pairs += random.nextDouble() < probability ? 1 : 0;
      }
      for (int pair = 0; pair < pairs; pair++) {
        cross(population.genes(firsts[pair]), population.genes(firsts[pair] + 1), 3 * pair);
      }
      search.evaluateAll(offspring, 3 * pairs, objectives);
      for (int pair = 0; pair < pairs; pair++) {
        keepTwo(population, firsts[pair], 3 * pair);
      }
    }
  }

  private void cross(double[] x, double[] y, int at) {
    double[] middle = offspring[at];
    double[] beyondX = offspring[at + 1];
    double[] beyondY = offspring[at + 2];
    for (int d = 0; d < middle.length; d++) {
      double half = 0.5 * (x[d] - y[d]);
      middle[d] = x[d] - half;
      beyondX[d] = x[d] + half;
      beyondY[d] = y[d] - half;
    }
  }

  private void keepTwo(Population population, int first, int middle) {
    double atX = objectives[middle + 1];
    double atY = objectives[middle + 2];
    boolean dropX = atX > atY && atX >= objectives[middle];
    boolean dropY = !dropX && atY >= objectives[middle];
    int x = dropX ? middle : middle + 1;
    int y = dropY ? middle : middle + 2;
    population.set(first, offspring[x], objectives[x]);
    population.set(first + 1, offspring[y], objectives[y]);
  }
}
