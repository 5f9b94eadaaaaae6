package org.merit.solver.faga.internal;

/** Goldberg's linear fitness scaling: it keeps the average, and makes the best a multiple of it. */
record LinearScaling(double ratio) {
  /**
   * Scales in place. Where the ratio would make the worst negative, the worst becomes 0 instead.
   */
  void apply(double[] fitness) {
    Spread spread = Spread.of(fitness);
    double average = spread.average();
    if (!(spread.min() < average && average < spread.max())) {
      return;
    }
    double slope =
        Math.min(
            (ratio - 1) * average / (spread.max() - average), average / (average - spread.min()));
    for (int i = 0; i < fitness.length; i++) {
      fitness[i] = Math.max(0, average + (fitness[i] - average) * slope);
    }
  }
}
