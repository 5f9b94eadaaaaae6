package org.merit.fuzzy;

/** A fuzzy OR. */
public enum SNorm {
  /** The maximum. */
  MAX,
  /** The algebraic sum, a + b - ab. */
  ASUM,
  /** The bounded sum, min(1, a + b). */
  BSUM,
  /** Einstein's sum, (a + b) / (1 + ab). */
  ESUM,
  /** Hamacher's sum, (a + b - 2ab) / (1 - ab). */
  HSUM,
  /** The drastic sum: the maximum if either degree is 0, else 1. */
  DSUM,
  /** The nilpotent maximum: the maximum if a + b is under 1, else 1. */
  NMAX;

  /** Combines two degrees. */
  public double apply(double a, double b) {
    if (this == MAX) {
      return Math.max(a, b);
    }
    return Math.min(1, this == ASUM ? a + b - a * b : rarer(a, b));
  }

  private double rarer(double a, double b) {
    return switch (this) {
      case ESUM -> (a + b) / (1 + a * b);
      case HSUM -> Math.max(a, b) == 1 ? 1 : (a * (1 - b) + b * (1 - a)) / (1 - a * b);
      case DSUM -> Math.min(a, b) == 0 ? Math.max(a, b) : 1;
      case NMAX -> a + b < 1 ? Math.max(a, b) : 1;
      default -> a + b;
    };
  }

  /** The AND that De Morgan's law pairs with this OR. */
  public TNorm dual() {
    return switch (this) {
      case MAX -> TNorm.MIN;
      case ASUM -> TNorm.PROD;
      case BSUM -> TNorm.BDIF;
      case ESUM -> TNorm.EPROD;
      case HSUM -> TNorm.HPROD;
      case DSUM -> TNorm.DPROD;
      case NMAX -> TNorm.NMIN;
    };
  }
}
