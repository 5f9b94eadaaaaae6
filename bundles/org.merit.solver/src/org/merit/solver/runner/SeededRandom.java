package org.merit.solver.runner;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * SplitMix64, with the common draws spelled out: the JDK leaves its own free to change between
 * releases, and a seed must give the same run on all of them.
 */
final class SeededRandom implements RandomGenerator {
  private final SplittableRandom bits;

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

  @Override
  public double nextGaussian() {
    return Ziggurat.normal(this);
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return mean + deviation * nextGaussian();
  }
}
