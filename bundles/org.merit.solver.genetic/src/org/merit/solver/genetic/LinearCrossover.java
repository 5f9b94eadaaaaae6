package org.merit.solver.genetic;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/**
 * Wright's linear crossover: parents x and y give (x + y)/2, (3x - y)/2 and (3y - x)/2, and the
 * best two of those take their places. All three evaluations are charged.
 */
public final class LinearCrossover {
  private final double probability;
  private final double[] middle;
  private final double[] beyondX;
  private final double[] beyondY;

  public LinearCrossover(double probability, int dimension) {
    this.probability = probability;
    middle = new double[dimension];
    beyondX = new double[dimension];
    beyondY = new double[dimension];
  }

  /** Crosses neighbouring pairs in place; an odd one out is left as it is. */
  public void recombine(Population population, Search search, RandomGenerator random) {
    for (int i = 0; i + 1 < population.size(); i += 2) {
      if (random.nextDouble() < probability) {
        cross(population, i, search);
      }
    }
  }

  private void cross(Population population, int first, Search search) {
    double[] x = population.genes(first);
    double[] y = population.genes(first + 1);
    for (int d = 0; d < middle.length; d++) {
      double half = 0.5 * (x[d] - y[d]);
      middle[d] = x[d] - half;
      beyondX[d] = x[d] + half;
      beyondY[d] = y[d] - half;
    }
    double atMiddle = search.evaluate(middle);
    double atX = search.evaluate(beyondX);
    double atY = search.evaluate(beyondY);
    boolean dropX = atX > atY && atX >= atMiddle;
    boolean dropY = !dropX && atY >= atMiddle;
    population.set(first, dropX ? middle : beyondX, dropX ? atMiddle : atX);
    population.set(first + 1, dropY ? middle : beyondY, dropY ? atMiddle : atY);
  }
}
