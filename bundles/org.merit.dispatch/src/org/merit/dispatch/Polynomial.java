package org.merit.dispatch;

/** The smooth part of a cost, in $/h at an output in MW. */
public record Polynomial(double constant, double linear, double quadratic, double cubic) {
  public Polynomial {
    if (!Double.isFinite(constant + linear + quadratic + cubic)) {
      throw new IllegalArgumentException("Cost coefficients must be finite");
    }
  }

  /** Returns a polynomial without a cubic term. */
  public static Polynomial of(double constant, double linear, double quadratic) {
    return new Polynomial(constant, linear, quadratic, 0);
  }

  public double at(double outputMw) {
    return constant + outputMw * (linear + outputMw * (quadratic + outputMw * cubic));
  }

  /** Returns the first derivative, in $/MWh. */
  public double slope(double outputMw) {
    return linear + outputMw * (2 * quadratic + 3 * cubic * outputMw);
  }

  /** Returns the second derivative. */
  public double curvature(double outputMw) {
    return 2 * quadratic + 6 * cubic * outputMw;
  }
}
