package org.merit.solver.runner;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * SplitMix64, with the common draws spelled out: the JDK leaves its own free to change between
 * releases, and a seed must give the same run on all of them.
 */
final class SeededRandom implements RandomGenerator {
  private final SplittableRandom bits;
  private double spareGaussian = Double.NaN;

  SeededRandom(long seed) {
    bits = new SplittableRandom(seed);
  }

  @Override
  public long nextLong() {
    return bits.nextLong();
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  @Override
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("The bound must be positive");
    }
    // The bias is under 2^-32.
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }

  /** Marsaglia's polar method. */
  @Override
  public double nextGaussian() {
    double spare = spareGaussian;
    if (!Double.isNaN(spare)) {
      spareGaussian = Double.NaN;
      return spare;
    }
    while (true) {
      double u = 2 * nextDouble() - 1;
      double v = 2 * nextDouble() - 1;
      double radius = u * u + v * v;
      if (radius < 1 && radius > 0) {
        double scale = Math.sqrt(-2 * StrictMath.log(radius) / radius);
        spareGaussian = v * scale;
        return u * scale;
      }
    }
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return mean + deviation * nextGaussian();
  }
}
