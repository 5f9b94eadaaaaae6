package org.merit.solver.program.fleet;

import java.util.List;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Interval;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;

/**
 * Units with commitment that are interchangeable, so that a program need only count how many are
 * on. Most groups have one member. Its rules are here in periods.
 */
public final class UnitGroup {
  private final Unit unit;
  private final Commitment rule;
  private final int[] members;
  private final double hours;

  /** By period, the lowest output while on; NaN where it cannot be on. */
  private final double[] lowsMw;

  UnitGroup(DispatchProblem problem, int[] members) {
    this.members = members;
    unit = problem.units().get(members[0]);
    rule = unit.commitment().orElseThrow();
    hours = problem.horizon().hours();
    lowsMw = new double[problem.periods()];
    for (int period = 0; period < lowsMw.length; period++) {
      if (period > 1 && !unit.variesByPeriod()) {
        lowsMw[period] = lowsMw[1];
      } else {
        List<Interval> allowed = unit.inPeriod(period).allowed();
        lowsMw[period] = allowed.isEmpty() ? Double.NaN : allowed.get(0).fromMw();
      }
    }
  }

  /** Returns the first member, which stands for all. */
  public Unit unit() {
    return unit;
  }

  public Commitment rule() {
    return rule;
  }

  public int size() {
    return members.length;
  }

  /** Returns a member's index among the problem's units. */
  public int member(int k) {
    return members[k];
  }

  public int upPeriods() {
    return Math.max(1, periods(rule.minUpHours()));
  }

  public int downPeriods() {
    return Math.max(1, periods(rule.minDownHours()));
  }

  /** Tells whether a member must be on in a period, whatever else happens. */
  public boolean mustBeOn(int period) {
    return unit.mustRun(period)
        || rule.wasOn()
            && (period < periods(rule.minUpHours() - rule.initialHours())
                || period == 0 && !canStopAt(0));
  }

  /** Tells whether a member can be on in a period. */
  public boolean canBeOn(int period) {
    return !Double.isNaN(lowsMw[period])
        && (rule.wasOn() || period >= periods(rule.minDownHours() + rule.initialHours()));
  }

  public boolean canStartAt(int period) {
    return canBeOn(period) && rule.startMaxMw() >= lowsMw[period] - 1e-9;
  }

  /** Tells whether a period can be the first in which a member is off. */
  public boolean canStopAt(int period) {
    return period == 0
        ? unit.ramp().previousMw().orElse(Double.NEGATIVE_INFINITY)
            <= rule.stopMaxMw() + Audit.TOLERANCE_MW
        : rule.stopMaxMw() >= lowsMw[period - 1] - 1e-9;
  }

  /** Returns the lowest output of a member that is on; 0 where none can be. */
  public double lowMw(int period) {
    return Double.isNaN(lowsMw[period]) ? 0 : lowsMw[period];
  }

  /** Returns the most output plus reserve of a member that is on, and neither starts nor stops. */
  public double topMw(int period) {
    double top =
        period == 0 ? Math.min(unit.maxMw(0), unit.ramp().ceilingMw()) : unit.maxMw(period);
    return Math.max(top, lowMw(period));
  }

  /** Returns the same in the period of a start. */
  public double startMw(int period) {
    return Math.max(lowMw(period), Math.min(topMw(period), rule.startMaxMw()));
  }

  /** Returns the same in the last period before a stop. */
  public double stopMw(int period) {
    return Math.max(lowMw(period), Math.min(topMw(period), rule.stopMaxMw()));
  }

  /** Returns the same for a member that may start in the period, and may stop after it. */
  public double ceilingMw(int period, boolean starts, boolean stops) {
    return Math.min(
        starts ? startMw(period) : topMw(period), stops ? stopMw(period) : topMw(period));
  }

  /** Returns the cost of a start after a stop; a stop of -1 stands for the initial time off. */
  public double startCost(int stop, int start) {
    return rule.startCost(stop < 0 ? hours * start - rule.initialHours() : hours * (start - stop));
  }

  /** Returns how many members are on in a period of a schedule. */
  public int countOn(Schedule schedule, int period) {
    int count = 0;
    for (int member : members) {
      count += Switching.isOn(unit, member, schedule, period) ? 1 : 0;
    }
    return count;
  }

  /** Returns how many members start in a period of a schedule. */
  public int countStarts(Schedule schedule, int period) {
    int count = 0;
    for (int member : members) {
      count +=
          Switching.isOn(unit, member, schedule, period)
                  && !Switching.wasOn(unit, member, schedule, period)
              ? 1
              : 0;
    }
    return count;
  }

  private int periods(double span) {
    return (int) Math.max(0, Math.min(1e9, Math.ceil((span - Commitment.ROUNDING_HOURS) / hours)));
  }
}
