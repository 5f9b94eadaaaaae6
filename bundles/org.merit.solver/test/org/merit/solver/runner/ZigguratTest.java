package org.merit.solver.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ZigguratTest {
  private static final int DRAWS = 4_000_000;

  /** The normal distribution's upper tail, from Abramowitz and Stegun's table 26.1. */
  @Test
  void bothTailsHoldTheNormalShare() {
    double[] beyond = {0, 0.1, 0.5, 1, 1.5, 2, 3, 3.5, 4};
    double[] share = {
      0.5, 0.460172, 0.308538, 0.158655, 0.0668072, 0.0227501, 1.34990e-3, 2.32629e-4, 3.16712e-5
    };
    int[] above = new int[beyond.length];
    int[] below = new int[beyond.length];
    SeededRandom random = new SeededRandom(1);
    for (int draw = 0; draw < DRAWS; draw++) {
      double x = random.nextGaussian();
      for (int k = 0; k < beyond.length; k++) {
        above[k] += x > beyond[k] ? 1 : 0;
        below[k] += x < -beyond[k] ? 1 : 0;
      }
    }
    for (int k = 0; k < beyond.length; k++) {
      double expected = DRAWS * share[k];
      double slack = 4 * Math.sqrt(expected * (1 - share[k]));
      assertEquals(expected, above[k], slack, "above " + beyond[k]);
      assertEquals(expected, below[k], slack, "below -" + beyond[k]);
    }
  }
}
