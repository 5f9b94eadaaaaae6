package org.merit.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * A schedule's cost, loss and broken limits, worked out afresh from the case's own figures. It
 * shares nothing with repair or with any solver's view of what is allowed.
 */
public final class Audit {
  /** A schedule is feasible if it breaks no limit, and misses no balance, by more than this. */
  public static final double TOLERANCE_MW = 1e-6;

  private final Schedule schedule;
  private final double toleranceMw;
  private final List<Finding> findings = new ArrayList<>();
  private double cost;
  private double generationMw;
  private double lossMw;
  private double mismatchMw;

  private Audit(DispatchProblem problem, Schedule schedule, double toleranceMw) {
    this.schedule = schedule;
    this.toleranceMw = toleranceMw;
    for (int period = 0; period < problem.periods(); period++) {
      int first = findings.size();
      checkBalance(problem, period);
      for (int i = 0; i < problem.size(); i++) {
        Unit unit = problem.units().get(i);
        OptionalDouble before =
            period == 0
                ? unit.ramp().previousMw()
                : OptionalDouble.of(schedule.outputMw(period - 1, i));
        checkUnit(unit, schedule.outputMw(period, i), before);
      }
      for (int k = first; problem.isProfile() && k < findings.size(); k++) {
        findings.set(k, findings.get(k).at("hour " + (period + 1)));
      }
    }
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
    return new Audit(problem, schedule, toleranceMw);
  }

  public Schedule schedule() {
    return schedule;
  }

  public boolean feasible() {
    return findings.isEmpty();
  }

  /** Returns the cost in $/h, summed over the periods. */
  public double cost() {
    return cost;
  }

  /** Returns the generation, summed over the periods. */
  public double generationMw() {
    return generationMw;
  }

  /** Returns the loss, summed over the periods. */
  public double lossMw() {
    return lossMw;
  }

  /** Returns generation minus demand minus loss, in the period where that is furthest from 0. */
  public double mismatchMw() {
    return mismatchMw;
  }

  /** Returns every limit that is broken, each with its amount. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  private void checkBalance(DispatchProblem problem, int period) {
    double[] outputs = schedule.outputsMw(period);
    double mismatch = problem.deliveredMw(outputs) - problem.demandMw(period);
    if (!Double.isFinite(mismatch)) {
      throw new IllegalArgumentException("the schedule has an output that is not a finite number");
    }
    cost += problem.cost(outputs);
    generationMw += Arrays.stream(outputs).sum();
    lossMw += problem.losses().totalMw(outputs);
    if (Math.abs(mismatch) > Math.abs(mismatchMw)) {
      mismatchMw = mismatch;
    }
    if (Math.abs(mismatch) > toleranceMw) {
      String need = problem.losses().isPresent() ? " demand and loss." : " demand.";
      String message =
          "Generation is "
              + Figures.mw(Math.abs(mismatch))
              + (mismatch < 0 ? " short of" : " over")
              + need;
      findings.add(Finding.error("balance", message).by(Math.abs(mismatch)));
    }
  }

  private void checkUnit(Unit unit, double output, OptionalDouble before) {
    if (!unit.inService()) {
      check(unit, output, "out-of-service", Math.abs(output), () -> "from 0: it is out of service");
      return;
    }
    check(
        unit,
        output,
        "pmin",
        unit.minMw() - output,
        () -> "under its minimum of " + Figures.mw(unit.minMw()));
    check(
        unit,
        output,
        "pmax",
        output - unit.maxMw(),
        () -> "over its maximum of " + Figures.mw(unit.maxMw()));
    if (before.isPresent()) {
      double ceiling = before.getAsDouble() + unit.ramp().upMw();
      double floor = before.getAsDouble() - unit.ramp().downMw();
      check(
          unit,
          output,
          "ramp-up",
          output - ceiling,
          () -> "over the " + Figures.mw(ceiling) + " that its ramp limit allows");
      check(
          unit,
          output,
          "ramp-down",
          floor - output,
          () -> "under the " + Figures.mw(floor) + " that its ramp limit allows");
    }
    for (ProhibitedZone zone : unit.zones()) {
      check(
          unit,
          output,
          "zone",
          zone.depthMw(output),
          () ->
              "inside its prohibited zone of "
                  + Figures.brief(zone.fromMw())
                  + " to "
                  + Figures.mw(zone.toMw()));
    }
  }

  private void check(
      Unit unit, double output, String code, double excessMw, Supplier<String> limit) {
    if (excessMw > toleranceMw) {
      String message =
          unit.name()
              + " at "
              + Figures.mw(output)
              + " is "
              + Figures.mw(excessMw)
              + " "
              + limit.get()
              + ".";
      findings.add(Finding.error(code, message).about(unit.name()).by(excessMw));
    }
  }
}
