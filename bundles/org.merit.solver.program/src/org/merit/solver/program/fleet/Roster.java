package org.merit.solver.program.fleet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shares a group's counts out among its members: who starts, who stops, and who gives what. */
public final class Roster {
  /**
   * So many of the members that stopped in a period are to start in another. A stop of -1 is the
   * initial time off.
   */
  public record Restart(int stop, int start, int count) {}

  private final UnitGroup group;
  private final double[][] on;

  /** By member: the period of its last switch, or -1; and that in which it is to start, or -1. */
  private final int[] since;

  private final int[] due;

  /** The members' states go into {@code on}, which is by period and unit. */
  public Roster(UnitGroup group, double[][] on) {
    this.group = group;
    this.on = on;
    since = new int[group.size()];
    due = new int[since.length];
    Arrays.fill(since, -1);
    Arrays.fill(due, -1);
  }

  /** Switches members as the counts of starts and stops by period say. */
  public void assign(int[] starts, int[] stops, List<Restart> restarts) {
    reserve(-1, restarts);
    for (int period = 0; period < on.length; period++) {
      int now = period;
      for (int k = 0; k < since.length; k++) {
        on[period][group.member(k)] = wasOn(k, period) ? 1 : 0;
      }
      // Where one period is enough, a member that has just started is the best to stop: it is held
      // down anyway.
      change(
          period,
          true,
          stops[period],
          Comparator.comparingInt(k -> group.upPeriods() == 1 ? -since[k] : since[k]));
      change(
          period,
          false,
          starts[period],
          Comparator.<Integer>comparingInt(k -> readiness(k, now)).thenComparingInt(k -> since[k]));
      reserve(period, restarts);
    }
  }

  /**
   * Shares each period's total among the members that are on, as equally as starts and stops allow.
   */
  public void share(double[][] outputsMw) {
    for (int period = 0; period < on.length; period++) {
      int now = period;
      double left = outputsMw[period][group.member(0)];
      outputsMw[period][group.member(0)] = 0;
      List<Integer> running =
          members()
              .filter(k -> on[now][group.member(k)] == 1)
              .sorted(Comparator.comparingDouble(k -> ceilingMw(k, now)))
              .toList();
      for (int j = 0; j < running.size(); j++) {
        double output = Math.min(ceilingMw(running.get(j), period), left / (running.size() - j));
        outputsMw[period][group.member(running.get(j))] = output;
        left -= output;
      }
    }
  }

  private double ceilingMw(int member, int period) {
    boolean stops = period + 1 < on.length && on[period + 1][group.member(member)] == 0;
    return group.ceilingMw(period, !wasOn(member, period), stops);
  }

  private int readiness(int member, int period) {
    if (since[member] >= 0 && period - since[member] < group.downPeriods()) {
      return 3;
    }
    return due[member] == period ? 0 : due[member] < period ? 1 : 2;
  }

  private void change(int period, boolean fromOn, int count, Comparator<Integer> order) {
    if (count == 0) {
      return;
    }
    for (int k :
        members()
            .filter(each -> wasOn(each, period) == fromOn)
            .sorted(order)
            .limit(count)
            .toList()) {
      on[period][group.member(k)] = fromOn ? 0 : 1;
      since[k] = period;
      due[k] = -1;
    }
  }

  private void reserve(int stop, List<Restart> restarts) {
    for (Restart restart : restarts) {
      if (restart.stop() == stop) {
        members()
            .filter(k -> since[k] == stop && due[k] < 0 && !wasOn(k, stop + 1))
            .limit(restart.count())
            .toList()
            .forEach(k -> due[k] = restart.start());
      }
    }
  }

  private boolean wasOn(int member, int period) {
    return period == 0 ? group.rule().wasOn() : on[period - 1][group.member(member)] == 1;
  }

  private Stream<Integer> members() {
    return IntStream.range(0, since.length).boxed();
  }
}
