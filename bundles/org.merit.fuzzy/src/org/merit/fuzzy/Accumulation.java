package org.merit.fuzzy;

/** How the activated terms of an output are united; also called aggregation. */
public enum Accumulation {
  /** The maximum. */
  MAX,
  /** The bounded sum, min(1, a + b). */
  BSUM,
  /** The sum, scaled down to a height of 1. Scale moves no defuzzifier, so it acts as SUM. */
  NSUM,
  /** The plain sum. */
  SUM,
  /** The algebraic sum, a + b - ab. */
  ASUM,
  /** Einstein's sum. */
  ESUM,
  /** Hamacher's sum. */
  HSUM,
  /** The drastic sum. */
  DSUM,
  /** The nilpotent maximum. */
  NMAX;

  /** Unites two degrees, before any scaling. */
  public double apply(double a, double b) {
    return switch (this) {
      case MAX -> SNorm.MAX.apply(a, b);
      case BSUM -> SNorm.BSUM.apply(a, b);
      case ASUM -> SNorm.ASUM.apply(a, b);
      case ESUM -> SNorm.ESUM.apply(a, b);
      case HSUM -> SNorm.HSUM.apply(a, b);
      case DSUM -> SNorm.DSUM.apply(a, b);
      case NMAX -> SNorm.NMAX.apply(a, b);
      case NSUM, SUM -> a + b;
    };
  }
}
