package org.merit.dispatch;

import java.util.List;

/**
 * When a unit may start and stop, and what that costs. Times are in hours.
 *
 * @param initialHours how long it has been on (positive) or off (negative); infinite for long
 * @param startCosts by rising time off; the costs must not fall
 * @param startMaxMw the most output plus reserve in the period of a start; infinite for no limit
 * @param stopMaxMw the same in the last period before a stop
 * @since 1.1
 */
public record Commitment(
    double minUpHours,
    double minDownHours,
    double initialHours,
    List<StartCost> startCosts,
    double stopCost,
    double startMaxMw,
    double stopMaxMw,
    boolean mustRun) {
  /** Times this close count as equal, since 5 minutes is no exact share of an hour. */
  public static final double ROUNDING_HOURS = 1e-9;

  private static final double LONG = Double.POSITIVE_INFINITY;

  /** A unit that has been on for long, and switches freely at no cost. */
  public static final Commitment FREE = new Commitment(0, 0, LONG, List.of(), 0, LONG, LONG, false);

  /** The cost of a start after so many hours off, or more. */
  public record StartCost(double hoursOff, double cost) {}

  public Commitment {
    startCosts = List.copyOf(startCosts);
    if (!(minUpHours >= 0
            && minDownHours >= 0
            && Double.isFinite(minUpHours + minDownHours + stopCost))
        || Double.isNaN(initialHours)
        || Double.isNaN(Math.min(startMaxMw, stopMaxMw))) {
      throw new IllegalArgumentException(
          "A commitment needs finite minimum times of 0 or more, and a finite stop cost");
    }
    requireRising(startCosts);
  }

  public Commitment withMinimumTimes(double upHours, double downHours) {
    return new Commitment(
        upHours, downHours, initialHours, startCosts, stopCost, startMaxMw, stopMaxMw, mustRun);
  }

  public Commitment withInitial(double hours) {
    return new Commitment(
        minUpHours, minDownHours, hours, startCosts, stopCost, startMaxMw, stopMaxMw, mustRun);
  }

  public Commitment withCosts(List<StartCost> starts, double stop) {
    return new Commitment(
        minUpHours, minDownHours, initialHours, starts, stop, startMaxMw, stopMaxMw, mustRun);
  }

  public Commitment withLimits(double startMw, double stopMw) {
    return new Commitment(
        minUpHours, minDownHours, initialHours, startCosts, stopCost, startMw, stopMw, mustRun);
  }

  public Commitment withMustRun() {
    return new Commitment(
        minUpHours, minDownHours, initialHours, startCosts, stopCost, startMaxMw, stopMaxMw, true);
  }

  /** Tells whether the unit is on before the first period. */
  public boolean wasOn() {
    return initialHours > 0;
  }

  /** Returns the last cost whose time off has been reached, else the first; 0 if there is none. */
  public double startCost(double hoursOff) {
    double cost = startCosts.isEmpty() ? 0 : startCosts.get(0).cost();
    for (StartCost entry : startCosts) {
      cost = entry.hoursOff() <= hoursOff + ROUNDING_HOURS ? entry.cost() : cost;
    }
    return cost;
  }

  private static void requireRising(List<StartCost> costs) {
    for (int k = 0; k < costs.size(); k++) {
      StartCost before = costs.get(Math.max(0, k - 1));
      StartCost entry = costs.get(k);
      if (!(entry.hoursOff() >= before.hoursOff()
          && entry.cost() >= before.cost()
          && Double.isFinite(entry.cost()))) {
        throw new IllegalArgumentException(
            "Start costs must be finite, and must not fall as the time off rises");
      }
    }
  }
}
