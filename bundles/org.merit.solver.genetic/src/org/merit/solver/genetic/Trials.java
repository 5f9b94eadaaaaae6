package org.merit.solver.genetic;

import java.util.random.RandomGenerator;

/** Independent trials of one probability, 64 at a time. */
final class Trials {
  private Trials() {}

  /**
   * Returns a word in which each bit is set with the probability. Each bit stands for a uniform
   * number, whose binary digits are drawn only until one differs from the probability's: about
   * seven draws settle all 64.
   */
  static long draw(double probability, RandomGenerator random) {
    if (probability >= 1) {
      return -1L;
    }
    long successes = 0;
    long open = -1L;
    for (long digits = (long) (probability * 0x1.0p63) << 1;
        open != 0 && digits != 0;
        digits <<= 1) {
      long differing = open & random.nextLong();
      successes |= differing & (digits >> (Long.SIZE - 1));
      open ^= differing;
    }
    return successes;
  }
}
