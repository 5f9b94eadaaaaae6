package org.merit.solver.memetic.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/** PBX-alpha: a child is uniform around one parent, within alpha times the parents' distance. */
record ParentCentricCrossover(double alpha) {
  void cross(double[] x, double[] y, double[] child, Search search, RandomGenerator random) {
    double[] centre = random.nextBoolean() ? x : y;
    for (int d = 0; d < child.length; d++) {
      double reach = alpha * Math.abs(x[d] - y[d]);
      double from = Math.max(search.lower(d), centre[d] - reach);
      double to = Math.min(search.upper(d), centre[d] + reach);
      child[d] = from + random.nextDouble() * (to - from);
    }
  }
}
