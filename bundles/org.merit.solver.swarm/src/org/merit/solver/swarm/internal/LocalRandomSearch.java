package org.merit.solver.swarm.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/**
 * Samples a box around a position, moves to the best sample if it is better, and shrinks the box.
 */
final class LocalRandomSearch {
  private final double radius;
  private final double shrink;
  private final int rounds;
  private final int samples;
  private final Search search;
  private final double[] centre;
  private final double[] sample;

  LocalRandomSearch(double radius, double shrink, int rounds, int samples, Search search) {
    this.radius = radius;
    this.shrink = shrink;
    this.rounds = rounds;
    this.samples = samples;
    this.search = search;
    centre = new double[search.dimension()];
    sample = new double[search.dimension()];
  }

  void improve(Landmark leader, RandomGenerator random) {
    double reach = radius;
    for (int round = 0; round < rounds; round++) {
      for (int d = 0; d < centre.length; d++) {
        centre[d] = leader.at(d);
      }
      for (int k = 0; k < samples; k++) {
        for (int d = 0; d < sample.length; d++) {
          sample[d] = centre[d] + (2 * random.nextDouble() - 1) * reach * search.range(d);
        }
        double value = search.evaluate(sample);
        if (value == Double.POSITIVE_INFINITY) {
          return;
        }
        leader.moveIfBetter(sample, value);
      }
      reach *= 1 - shrink;
    }
  }
}
