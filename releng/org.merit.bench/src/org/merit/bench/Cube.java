package org.merit.bench;

import java.util.stream.IntStream;
import org.merit.solver.Search;

/** A search space scaled to the unit cube. */
final class Cube {
  private final Search search;
  private final boolean repairing;
  private final double[] lower;
  private final double[] range;
  private final double[] outputsMw;

  Cube(Search search, boolean repairing) {
    this.search = search;
    this.repairing = repairing;
    lower = IntStream.range(0, search.dimension()).mapToDouble(search::lower).toArray();
    range = IntStream.range(0, search.dimension()).mapToDouble(search::range).toArray();
    outputsMw = new double[lower.length];
  }

  int dimension() {
    return lower.length;
  }

  boolean repairs() {
    return repairing;
  }

  boolean nextGeneration() {
    return search.nextGeneration();
  }

  /** Returns the objective at a point. A repair moves the point. */
  double evaluate(double[] point) {
    for (int i = 0; i < point.length; i++) {
      outputsMw[i] = lower[i] + point[i] * range[i];
    }
    double value = search.evaluate(outputsMw);
    if (repairing) {
      for (int i = 0; i < point.length; i++) {
        // Jenetics takes a gene at its upper bound for invalid.
        point[i] =
            range[i] > 0
                ? Math.max(0, Math.min(Math.nextDown(1.0), (outputsMw[i] - lower[i]) / range[i]))
                : 0;
      }
    }
    // Past the budget the objective is infinite, which a roulette wheel cannot weigh.
    return Math.min(value, Float.MAX_VALUE);
  }
}
