package org.merit.solver.exact.internal;

/** The bound at which a search may stop. */
final class Cutoff {
  private Cutoff() {}

  /** A little inside the gap, so that rounding cannot leave the result outside it. */
  static double under(double cost, double relativeGap) {
    return cost - 0.99 * relativeGap * Math.max(1, Math.abs(cost));
  }
}
