package org.merit.solver.faga.internal;

/** Counts the generations since a population's best last improved. */
final class Stagnation {
  /** A smaller relative gain is rounding, or a crawl that no longer matters. */
  private static final double PROGRESS = 1e-9;

  private final int limit;
  private double best = Double.NaN;
  private int generations;

  Stagnation(int limit) {
    this.limit = limit;
  }

  /** Takes a generation's best objective. After returning true, it starts afresh. */
  boolean isReached(double objective) {
    if (Double.isNaN(best) || objective < best - PROGRESS * Math.abs(best)) {
      best = objective;
      generations = 0;
    } else if (++generations >= limit) {
      best = Double.NaN;
      return true;
    }
    return false;
  }
}
