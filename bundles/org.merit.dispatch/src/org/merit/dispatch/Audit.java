package org.merit.dispatch;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.merit.dispatch.constraints.Balance;

/**
 * A schedule's cost, loss and broken limits, worked out afresh from the case's own figures. It
 * shares nothing with repair or with any solver's view of what is allowed.
 */
public final class Audit {
  /** A schedule is feasible if it breaks no limit, and misses no balance, by more than this. */
  public static final double TOLERANCE_MW = 1e-6;

  private final Schedule schedule;
  private final Schedule series;
  private final List<Finding> findings;
  private final double[] partCosts;
  private final double[] costs;
  private final double[] lossesMw;
  private final double[] mismatchesMw;
  private double cost;
  private double generationMw;
  private double lossMw;
  private double mismatchMw;

  private Audit(DispatchProblem problem, Schedule schedule, double toleranceMw) {
    this.schedule = schedule;
    costs = new double[problem.periods()];
    lossesMw = new double[costs.length];
    mismatchesMw = new double[costs.length];
    Schedule whole = problem.complete(schedule);
    AuditLedger ledger = new AuditLedger(problem, whole, toleranceMw);
    for (int period = 0; period < costs.length; period++) {
      measure(problem, period);
      costs[period] = ledger.enter(period);
      cost += costs[period];
    }
    findings = Collections.unmodifiableList(ledger.findings);
    partCosts = ledger.partCosts;

    for (Map.Entry<Quantity, double[][]> entry : ledger.derived.entrySet()) {
      whole = whole.with(entry.getKey(), entry.getValue());
    }
    series = whole;
  }

  /** Audits a schedule to {@link #TOLERANCE_MW}. */
  public static Audit of(DispatchProblem problem, Schedule schedule) {
    return of(problem, schedule, TOLERANCE_MW);
  }

  /**
   * Audits a schedule to a tolerance.
   *
   * @throws IllegalArgumentException if it has the wrong size, or an output that is not finite
   */
  public static Audit of(DispatchProblem problem, Schedule schedule, double toleranceMw) {
    if (schedule.size() != problem.size() || schedule.periods() != problem.periods()) {
      throw new IllegalArgumentException(
          "the schedule has "
              + schedule.size()
              + " outputs in "
              + schedule.periods()
              + " period(s), but the case has "
              + problem.size()
              + " units and "
              + problem.periods());
    }
    for (Quantity quantity : problem.quantities()) {
      if (schedule.has(quantity)
          && schedule.values(quantity, 0).length != problem.width(quantity)) {
        throw new IllegalArgumentException(
            "the schedule's "
                + quantity.key()
                + " must have "
                + problem.width(quantity)
                + " value(s) a period");
      }
      for (int period = 0;
          quantity.scope() == Quantity.Scope.STORE && period < schedule.periods();
          period++) {
        requireFinite(quantity, schedule.values(quantity, period));
      }
    }
    return new Audit(problem, schedule, toleranceMw);
  }

  public Schedule schedule() {
    return schedule;
  }

  /**
   * Returns the schedule with every one of {@link DispatchProblem#quantities}. A decision that the
   * schedule lacks is 0, but a unit is then on if it gives something or must run. The other
   * quantities are worked out from the decisions.
   */
  public Schedule series() {
    return series;
  }

  public boolean feasible() {
    return findings.isEmpty();
  }

  /** Returns the whole cost: $/h for a single period, and $ for a profile. */
  public double cost() {
    return cost;
  }

  /** Returns one period's share of {@link #cost}. */
  public double cost(int period) {
    return costs[period];
  }

  /** Returns every part of {@link #cost}, also those that are 0. */
  public Map<CostPart, Double> costParts() {
    Map<CostPart, Double> parts = new EnumMap<>(CostPart.class);
    for (CostPart part : CostPart.values()) {
      parts.put(part, partCosts[part.ordinal()]);
    }
    return Collections.unmodifiableMap(parts);
  }

  /** Returns the generation: MW for a single period, and MWh for a profile. */
  public double generationMw() {
    return generationMw;
  }

  /** Returns the loss: MW for a single period, and MWh for a profile. */
  public double lossMw() {
    return lossMw;
  }

  public double lossMw(int period) {
    return lossesMw[period];
  }

  /** Returns the mismatch of the period in which it is furthest from 0. */
  public double mismatchMw() {
    return mismatchMw;
  }

  /** Returns a period's generation and shed load, minus its demand and loss. */
  public double mismatchMw(int period) {
    return mismatchesMw[period];
  }

  /** Returns every limit that is broken, each with its amount. */
  public List<Finding> findings() {
    return findings;
  }

  private static void requireFinite(Quantity quantity, double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "the schedule's " + quantity.key() + " has a value that is not a finite number");
    }
  }

  private void measure(DispatchProblem problem, int period) {
    double mismatch = Balance.mismatchMw(problem, schedule, period);
    if (!Double.isFinite(mismatch)) {
      throw new IllegalArgumentException("the schedule has an output that is not a finite number");
    }
    double[] outputs = schedule.outputsMw(period);
    double hours = problem.horizon().hours();
    mismatchesMw[period] = mismatch;
    lossesMw[period] =
        problem.network().isPresent()
            ? problem.network().get().lossMw(schedule, period)
            : problem.losses().totalMw(outputs);
    generationMw += hours * Arrays.stream(outputs).sum();
    lossMw += hours * lossesMw[period];
    if (Math.abs(mismatch) > Math.abs(mismatchMw)) {
      mismatchMw = mismatch;
    }
  }
}
