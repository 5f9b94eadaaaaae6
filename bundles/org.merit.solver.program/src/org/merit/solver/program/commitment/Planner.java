package org.merit.solver.program.commitment;

import java.util.function.IntPredicate;
import org.merit.solver.program.fleet.UnitGroup;

/** Finds the spells in which a unit on its own does best to be on, by dynamic programming. */
final class Planner {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final UnitGroup group;
  private final Spells spells;
  private final double hours;
  private final int periods;

  /** By period: the least loss up to a start or a stop in it, and the switch before that one. */
  private final double[] starting;

  private final double[] stopping;
  private final int[] stopBefore;
  private final int[] startBefore;

  Planner(UnitGroup group, ConvexLine[] costs, Tariff tariff, double hours) {
    this.group = group;
    this.hours = hours;
    spells = new Spells(group, costs, tariff);
    periods = costs.length;
    starting = new double[periods + 1];
    stopping = new double[periods + 1];
    stopBefore = new int[periods + 1];
    startBefore = new int[periods + 1];
  }

  /** Returns the best plan that is on at least in the given periods. */
  Plan plan(IntPredicate wanted) {
    int lastDuty = -1;
    for (int t = 0; t <= periods; t++) {
      findStop(t);
      findStart(t, lastDuty);
      lastDuty = t < periods && (group.mustBeOn(t) || wanted.test(t)) ? t : lastDuty;
    }
    Plan plan =
        new Plan(starting[periods], new boolean[periods], new double[periods], new double[periods]);
    for (int stop = plan.loss() < NEVER ? stopBefore[periods] : -1;
        stop > 0;
        stop = stopBefore[startBefore[stop]]) {
      spells.dispatch(startBefore[stop], stop - 1, plan);
    }
    return plan;
  }

  /** The end of the profile counts as a stop that is free, however short the spell. */
  private void findStop(int t) {
    boolean ends = t == periods;
    stopping[t] = t == 0 && group.rule().wasOn() ? 0 : NEVER;
    for (int first = 0; first < t; first++) {
      boolean longEnough = ends || isLongEnough(first, t);
      double loss = starting[first] + hours * spells.loss(first, t - 1);
      if (longEnough && loss < stopping[t]) {
        stopping[t] = loss;
        startBefore[t] = first;
      }
    }
    if (!ends) {
      stopping[t] += group.canStopAt(t) ? group.rule().stopCost() : NEVER;
    }
  }

  /** The end of the profile counts as a start that is free, however short the time off. */
  private void findStart(int t, int lastDuty) {
    starting[t] = NEVER;
    stopBefore[t] = -1;
    if (t == 0 && group.rule().wasOn()) {
      starting[0] = 0;
    } else if (t == periods || group.canStartAt(t)) {
      if (!group.rule().wasOn() && lastDuty < 0) {
        offerStart(t, -1, 0);
      }
      for (int stop = lastDuty + 1; stop <= (t == periods ? t : t - group.downPeriods()); stop++) {
        offerStart(t, stop, stopping[stop]);
      }
    }
  }

  private void offerStart(int t, int stop, double before) {
    double loss = before + (t == periods || before == NEVER ? 0 : group.startCost(stop, t));
    if (loss < starting[t]) {
      starting[t] = loss;
      stopBefore[t] = stop;
    }
  }

  /**
   * A spell that began before the profile has its minimum time as periods in which it must be on.
   */
  private boolean isLongEnough(int first, int stop) {
    return stop - first >= group.upPeriods() || first == 0 && group.rule().wasOn();
  }
}
