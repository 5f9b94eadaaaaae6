package org.merit.fuzzy;

/** A fuzzy OR. */
public enum SNorm {
  /** The maximum. */
  MAX,
  /** The algebraic sum, a + b - ab. */
  ASUM,
  /** The bounded sum, min(1, a + b). */
  BSUM;

  /** Combines two degrees. */
  public double apply(double a, double b) {
    if (this == MAX) {
      return Math.max(a, b);
    }
    return Math.min(1, this == ASUM ? a + b - a * b : a + b);
  }

  /** The AND that De Morgan's law pairs with this OR. */
  public TNorm dual() {
    return switch (this) {
      case MAX -> TNorm.MIN;
      case ASUM -> TNorm.PROD;
      case BSUM -> TNorm.BDIF;
    };
  }
}
