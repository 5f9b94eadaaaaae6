package org.merit.fuzzy;

/** A fuzzy AND. It also activates a conclusion: MIN clips the term, and PROD scales it. */
public enum TNorm {
  /** The minimum. */
  MIN,
  /** The product. */
  PROD,
  /** The bounded difference, max(0, a + b - 1). */
  BDIF;

  /** Combines two degrees. */
  public double apply(double a, double b) {
    if (this == MIN) {
      return Math.min(a, b);
    }
    return this == PROD ? a * b : Math.max(0, a + b - 1);
  }

  /** The OR that De Morgan's law pairs with this AND. */
  public SNorm dual() {
    return switch (this) {
      case MIN -> SNorm.MAX;
      case PROD -> SNorm.ASUM;
      case BDIF -> SNorm.BSUM;
    };
  }
}
