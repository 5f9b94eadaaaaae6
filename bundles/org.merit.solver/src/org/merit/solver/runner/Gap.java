package org.merit.solver.runner;

/** How far a cost is above a lower bound. */
public final class Gap {
  /** A feasible dispatch is called optimal if its gap is no more than this. */
  public static final double OPTIMAL = 1e-7;

  private Gap() {}

  /**
   * Returns the gap as a share of the cost, or of 1 $/h if the cost is smaller. It is negative
   * under the bound.
   */
  public static double of(double cost, double lowerBound) {
    return (cost - lowerBound) / Math.max(1, Math.abs(cost));
  }
}
