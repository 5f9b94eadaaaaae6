package org.merit.dispatch.constraints;

import java.util.function.Supplier;
import org.merit.dispatch.CostPart;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;

/** An audit in figures alone, for a search that tries many schedules. */
public final class Score implements Ledger {
  /**
   * Counts a smaller excess as none: summed over a year, rounding errors would look like a
   * violation.
   */
  private static final double ROUNDING_MW = 1e-8;

  private double costPerHour;
  private double cost;
  private double totalMw;
  private double worstMw;

  private Score() {}

  public static Score of(DispatchProblem problem, Schedule schedule) {
    return of(problem, schedule, 0, problem.periods());
  }

  /** Scores the periods from {@code from} up to {@code to}. */
  public static Score of(DispatchProblem problem, Schedule schedule, int from, int to) {
    Score score = new Score();
    Schedule whole = problem.complete(schedule);
    for (int period = from; period < to; period++) {
      score.costPerHour = 0;
      for (Constraint constraint : problem.constraints()) {
        constraint.audit(problem, whole, period, score);
      }
      score.cost += problem.horizon().hours() * score.costPerHour;
    }
    return score;
  }

  /** Returns the cost, as {@link Audit#cost} does. */
  public double cost() {
    return cost;
  }

  /** Returns the MW by which the constraints are broken, in all. */
  public double totalMw() {
    return totalMw;
  }

  /** Returns the most by which any one is broken; NaN if the schedule holds NaN. */
  public double worstMw() {
    return worstMw;
  }

  @Override
  public void exceed(String code, double mw, Supplier<String> sentence) {
    totalMw += mw > ROUNDING_MW ? mw : 0;
    worstMw = Math.max(worstMw, mw);
  }

  @Override
  public void exceed(int unit, String code, double mw, Supplier<String> limit) {
    exceed(code, mw, limit);
  }

  @Override
  public void forbid(int unit, String code, Supplier<String> deed) {
    exceed(code, 1, deed);
  }

  @Override
  public void charge(CostPart part, double perHour) {
    costPerHour += perHour;
  }

  @Override
  public void derive(Quantity quantity, int index, double value) {
    // A search needs only the totals.
  }
}
