package org.merit.solver.runner;

import java.util.random.RandomGenerator;

/**
 * Standard normal draws by Marsaglia and Tsang's ziggurat (2000): the density is covered by 256
 * layers of equal area, and 99 draws in 100 land in a part of a layer that is wholly under it.
 */
final class Ziggurat {
  private static final int LAYERS = 256;

  /** Where the tail starts, and the area of a layer, for the density exp(-x^2/2). */
  private static final double TAIL = 3.6541528853610088;

  private static final double AREA = 0.00492867323399;

  /** Each layer's half-width from the bottom up. The lowest is widened to stand for the tail. */
  private static final double[] WIDTH = widths();

  private Ziggurat() {}

  static double normal(RandomGenerator random) {
    while (true) {
      long bits = random.nextLong();
      int layer = (int) bits & (LAYERS - 1);
      double x = (bits >> 11) * 0x1.0p-52 * WIDTH[layer];
      if (Math.abs(x) < WIDTH[layer + 1]) {
        return x;
      }
      if (layer == 0) {
        return Math.copySign(tail(random), x);
      }
      double floor = density(WIDTH[layer]);
      if (floor + random.nextDouble() * (density(WIDTH[layer + 1]) - floor) < density(x)) {
        return x;
      }
    }
  }

  private static double tail(RandomGenerator random) {
    while (true) {
      double beyond = -StrictMath.log(1 - random.nextDouble()) / TAIL;
      if (-2 * StrictMath.log(1 - random.nextDouble()) > beyond * beyond) {
        return TAIL + beyond;
      }
    }
  }

  private static double density(double x) {
    return StrictMath.exp(-0.5 * x * x);
  }

  private static double[] widths() {
    double[] width = new double[LAYERS + 1];
    width[0] = AREA / density(TAIL);
    width[1] = TAIL;
    for (int layer = 2; layer < LAYERS; layer++) {
      double below = width[layer - 1];
      width[layer] = Math.sqrt(-2 * StrictMath.log(AREA / below + density(below)));
    }
    return width;
  }
}
