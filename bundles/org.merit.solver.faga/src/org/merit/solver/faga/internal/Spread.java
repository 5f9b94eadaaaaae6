package org.merit.solver.faga.internal;

/** The least, average and greatest fitness of a population. */
record Spread(double min, double average, double max) {
  static Spread of(double[] fitness) {
    double min = fitness[0];
    double max = fitness[0];
    double sum = 0;
    for (double value : fitness) {
      min = value < min ? value : min;
      max = value > max ? value : max;
      sum += value;
    }
    return new Spread(min, sum / fitness.length, max);
  }

  /** Returns the paper's Var, (max - average)/(max - min); 0 for a uniform population. */
  double diversity() {
    return max > min ? (max - average) / (max - min) : 0;
  }

  /** Returns the paper's EV, a fitness over the average; 1 where all are 0. */
  double expectedValue(double fitness) {
    return average > 0 ? fitness / average : 1;
  }
}
