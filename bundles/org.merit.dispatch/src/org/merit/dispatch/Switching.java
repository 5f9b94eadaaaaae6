package org.merit.dispatch;

import java.util.List;
import java.util.Set;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.constraints.Ledger;

/**
 * Units with a {@link Commitment} keep their minimum times, and pay for their starts and stops. A
 * problem has this constraint whenever it has such a unit. It has no rows: those of the other
 * constraints hold for a problem whose commitment is {@link DispatchProblem#held}.
 *
 * @since 1.1
 */
public record Switching() implements Constraint {
  /** Tells whether a unit is on in a schedule that has {@link Quantity#ON} if the unit needs it. */
  public static boolean isOn(Unit unit, int index, Schedule schedule, int period) {
    return unit.commitment().isEmpty()
        ? unit.isOn(period)
        : schedule.value(Quantity.ON, period, index) > 0.5;
  }

  /** Tells whether a unit is on in the period before, which for the first is its initial state. */
  public static boolean wasOn(Unit unit, int index, Schedule schedule, int period) {
    return period > 0
        ? isOn(unit, index, schedule, period - 1)
        : unit.commitment().isEmpty() || unit.commitment().get().wasOn();
  }

  /**
   * Returns the most output plus reserve that a start or a coming stop allows a unit that is on.
   */
  public static double ceilingMw(Unit unit, int index, Schedule schedule, int period) {
    if (unit.commitment().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    Commitment rule = unit.commitment().get();
    boolean stops = period + 1 < schedule.periods() && !isOn(unit, index, schedule, period + 1);
    return Math.min(
        wasOn(unit, index, schedule, period) ? Double.POSITIVE_INFINITY : rule.startMaxMw(),
        stops ? rule.stopMaxMw() : Double.POSITIVE_INFINITY);
  }

  /** Returns how many hours a unit has been in the state that it has just before a period. */
  public static double hoursBefore(
      DispatchProblem problem, int index, Schedule schedule, int period) {
    Unit unit = problem.units().get(index);
    boolean state = wasOn(unit, index, schedule, period);
    int first = period;
    while (first > 0 && isOn(unit, index, schedule, first - 1) == state) {
      first--;
    }
    Commitment rule = unit.commitment().orElse(Commitment.FREE);
    return (period - first) * problem.horizon().hours()
        + (first == 0 && rule.wasOn() == state ? Math.abs(rule.initialHours()) : 0);
  }

  /** Returns the $ that a unit pays for starting or stopping in a period; 0 if it does neither. */
  public static double cost(DispatchProblem problem, int index, Schedule schedule, int period) {
    Unit unit = problem.units().get(index);
    boolean on = isOn(unit, index, schedule, period);
    if (unit.commitment().isEmpty() || on == wasOn(unit, index, schedule, period)) {
      return 0;
    }
    Commitment rule = unit.commitment().get();
    return on ? rule.startCost(hoursBefore(problem, index, schedule, period)) : rule.stopCost();
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.COMMITMENT);
  }

  @Override
  public List<Quantity> quantities() {
    return List.of(Quantity.ON);
  }

  /**
   * Where a schedule does not say which units are on, those are that give something or must run.
   */
  @Override
  public Schedule complete(DispatchProblem problem, Schedule schedule) {
    double[][] on = new double[schedule.periods()][problem.size()];
    for (int period = 0; period < on.length; period++) {
      for (int i = 0; i < problem.size(); i++) {
        Unit unit = problem.units().get(i);
        boolean running =
            schedule.has(Quantity.ON) || unit.commitment().isEmpty()
                ? isOn(unit, i, schedule, period)
                : Math.abs(schedule.outputMw(period, i)) > Audit.TOLERANCE_MW
                    || unit.mustRun(period);
        on[period][i] = running && unit.inService() ? 1 : 0;
      }
    }
    return schedule.with(Quantity.ON, on);
  }

  @Override
  public void audit(DispatchProblem problem, Schedule schedule, int period, Ledger ledger) {
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      if (unit.commitment().isPresent()) {
        boolean on = isOn(unit, i, schedule, period);
        if (on) {
          auditCeiling(unit, i, schedule, period, ledger);
        } else if (unit.mustRun(period)) {
          ledger.forbid(i, "must-run", () -> "is off, but must run");
        }
        if (on != wasOn(unit, i, schedule, period)) {
          ledger.charge(
              CostPart.STARTS, cost(problem, i, schedule, period) / problem.horizon().hours());
          auditSwitch(unit, i, on, hoursBefore(problem, i, schedule, period), ledger);
          auditFirstStop(unit, i, period == 0 && !on, ledger);
        }
      }
    }
  }

  private static void auditCeiling(
      Unit unit, int index, Schedule schedule, int period, Ledger ledger) {
    double ceiling = ceilingMw(unit, index, schedule, period);
    boolean starts =
        !wasOn(unit, index, schedule, period)
            && ceiling == unit.commitment().orElseThrow().startMaxMw();
    ledger.exceed(
        index,
        starts ? "start-max" : "stop-max",
        schedule.outputMw(period, index) - ceiling,
        () ->
            "over the "
                + Figures.mw(ceiling)
                + " that it may give "
                + (starts ? "as it starts" : "before it stops"));
  }

  private static void auditSwitch(
      Unit unit, int index, boolean starts, double hours, Ledger ledger) {
    Commitment rule = unit.commitment().orElseThrow();
    double least = starts ? rule.minDownHours() : rule.minUpHours();
    if (hours + Commitment.ROUNDING_HOURS < least) {
      ledger.forbid(
          index,
          starts ? "min-down" : "min-up",
          () ->
              (starts ? "starts" : "stops")
                  + " after "
                  + Figures.brief(hours)
                  + " h, but must stay "
                  + (starts ? "off" : "on")
                  + " for "
                  + Figures.brief(least)
                  + " h");
    }
  }

  private static void auditFirstStop(Unit unit, int index, boolean stopsAtOnce, Ledger ledger) {
    double most = unit.commitment().orElseThrow().stopMaxMw();
    double previous = unit.ramp().previousMw().orElse(Double.NEGATIVE_INFINITY);
    if (stopsAtOnce && previous > most + Audit.TOLERANCE_MW) {
      ledger.forbid(
          index,
          "stop-max",
          () ->
              "stops from "
                  + Figures.mw(previous)
                  + ", but can stop only from "
                  + Figures.mw(most));
    }
  }
}
