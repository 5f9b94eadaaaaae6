package org.merit.fuzzy;

/** A fuzzy AND. It also activates a conclusion: MIN clips the term, and PROD scales it. */
public enum TNorm {
  /** The minimum. */
  MIN,
  /** The product. */
  PROD,
  /** The bounded difference, max(0, a + b - 1). */
  BDIF,
  /** Einstein's product, ab / (2 - a - b + ab). */
  EPROD,
  /** Hamacher's product, ab / (a + b - ab). */
  HPROD,
  /** The drastic product: the minimum if either degree is 1, else 0. */
  DPROD,
  /** The nilpotent minimum: the minimum if a + b exceeds 1, else 0. */
  NMIN;

  /** Combines two degrees. */
  public double apply(double a, double b) {
    if (this == MIN) {
      return Math.min(a, b);
    }
    return this == PROD ? a * b : rarer(a, b);
  }

  private double rarer(double a, double b) {
    return switch (this) {
      case EPROD -> a * b / (1 + (1 - a) * (1 - b));
      case HPROD -> a * b == 0 ? 0 : Math.min(1, a * b / (a + b - a * b));
      case DPROD -> Math.max(a, b) == 1 ? Math.min(a, b) : 0;
      case NMIN -> a + b > 1 ? Math.min(a, b) : 0;
      default -> Math.max(0, a + b - 1);
    };
  }

  /** The OR that De Morgan's law pairs with this AND. */
  public SNorm dual() {
    return switch (this) {
      case MIN -> SNorm.MAX;
      case PROD -> SNorm.ASUM;
      case BDIF -> SNorm.BSUM;
      case EPROD -> SNorm.ESUM;
      case HPROD -> SNorm.HSUM;
      case DPROD -> SNorm.DSUM;
      case NMIN -> SNorm.NMAX;
    };
  }
}
