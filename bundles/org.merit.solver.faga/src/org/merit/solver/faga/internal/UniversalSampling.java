package org.merit.solver.faga.internal;

import java.util.random.RandomGenerator;

/** Baker's stochastic universal sampling: each is picked its expected number of times, rounded. */
final class UniversalSampling {
  private UniversalSampling() {}

  /** Fills {@code chosen} with indices, shuffled so that copies of a parent do not mate. */
  static void select(double[] fitness, int[] chosen, RandomGenerator random) {
    double total = 0;
    for (double value : fitness) {
      total += value;
    }
    double spacing = total / chosen.length;
    double offset = random.nextDouble();
    int individual = 0;
    double reached = fitness[0];
    for (int k = 0; k < chosen.length; k++) {
      while (reached <= (offset + k) * spacing && individual + 1 < fitness.length) {
        reached += fitness[++individual];
      }
      int slot = random.nextInt(k + 1);
      chosen[k] = chosen[slot];
      chosen[slot] = total > 0 ? individual : k % fitness.length;
    }
  }
}
