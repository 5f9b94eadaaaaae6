package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.merit.dispatch.Schedule;
import org.merit.engine.Program;
import org.merit.solver.program.fleet.Region;
import org.merit.solver.program.fleet.Roster;
import org.merit.solver.program.fleet.UnitGroup;

/**
 * How many of a group are on, start and stop in each period. The minimum times are those of Rajan
 * and Takriti (2005). Every start is charged as cold, and earns a rebate if it is matched with a
 * recent stop (Knueven, Ostrowski and Watson 2020).
 */
final class SwitchRows {
  private record Match(int stop, int start, int column) {}

  final UnitGroup group;
  final int[] on;
  final int[] starts;
  final int[] stops;

  private final Program program;
  private final boolean integral;
  private final List<Match> matches = new ArrayList<>();

  SwitchRows(Program program, Region region, int index, int periods, boolean integral) {
    this.program = program;
    this.integral = integral;
    group = region.groups().get(index);
    on = new int[periods];
    starts = new int[periods];
    stops = new int[periods];
    int size = group.size();
    int leastBefore = group.rule().wasOn() ? size : 0;
    int mostBefore = leastBefore;
    for (int t = 0; t < periods; t++) {
      int least = region.least(index, t);
      int most = region.most(index, t);
      on[t] = count(least, most);
      starts[t] =
          count(
              Math.max(0, least - mostBefore),
              group.canStartAt(t) ? Math.min(most, size - leastBefore) : 0);
      stops[t] =
          count(
              Math.max(0, leastBefore - most),
              group.canStopAt(t) ? Math.min(mostBefore, size - least) : 0);
      leastBefore = least;
      mostBefore = most;
      addTimes(t);
    }
  }

  /** Returns a new column that counts members. */
  int count(int least, int most) {
    if (least > most) {
      program.row(1, 1); // nothing can meet it
    }
    return integral && least < most
        ? program.integer(least, most, 0)
        : program.column(Math.min(least, most), most, 0);
  }

  /** Charges the starts and stops, each $ at a weight. */
  void addCosts(double weight) {
    double coldest = group.rule().startCost(Double.POSITIVE_INFINITY);
    Map<Integer, Sum> claims = new TreeMap<>();
    for (int t = 0; t < on.length; t++) {
      program.addCost(starts[t], weight * coldest);
      program.addCost(stops[t], weight * group.rule().stopCost());
      Sum rebates = new Sum(program).plus(starts[t], -1);
      for (int stop : warmStops(t, coldest)) {
        int column =
            program.column(
                0, program.upper(starts[t]), weight * (group.startCost(stop, t) - coldest));
        matches.add(new Match(stop, t, column));
        rebates.plus(column, 1);
        claims.computeIfAbsent(stop, key -> new Sum(program)).plus(column, 1);
      }
      rebates.atMost(0);
    }
    claims.forEach(
        (stop, claimed) -> {
          if (stop < 0) {
            claimed.atMost(group.size());
          } else {
            claimed.plus(stops[stop], -1).atMost(0);
          }
        });
  }

  /** Enters a schedule's counts in a solution to start from. */
  void start(double[] values, Schedule schedule) {
    int before = group.rule().wasOn() ? group.size() : 0;
    for (int t = 0; t < on.length; t++) {
      int count = group.countOn(schedule, t);
      values[on[t]] = count;
      values[starts[t]] = group.countStarts(schedule, t);
      values[stops[t]] = values[starts[t]] - (count - before);
      before = count;
    }
  }

  /**
   * Enters who is on in a solution, and shares the group's outputs out. Both are by period and
   * unit.
   */
  void read(double[] values, double[][] states, double[][] outputsMw) {
    IntUnaryOperator whole = column -> (int) Math.round(values[column]);
    Roster roster = new Roster(group, states);
    roster.assign(
        Arrays.stream(starts).map(whole).toArray(),
        Arrays.stream(stops).map(whole).toArray(),
        matches.stream()
            .map(
                match ->
                    new Roster.Restart(
                        match.stop(), match.start(), whole.applyAsInt(match.column())))
            .filter(restart -> restart.count() > 0)
            .toList());
    roster.share(outputsMw);
  }

  /** Returns the stops after which a start would not be cold. */
  private List<Integer> warmStops(int start, double coldest) {
    List<Integer> found = new ArrayList<>();
    if (program.upper(starts[start]) == 0) {
      return found;
    }
    for (int stop = start - group.downPeriods();
        stop >= 0 && group.startCost(stop, start) < coldest;
        stop--) {
      if (program.upper(stops[stop]) > 0) {
        found.add(stop);
      }
    }
    if (!group.rule().wasOn() && group.startCost(-1, start) < coldest) {
      found.add(-1);
    }
    return found;
  }

  private void addTimes(int t) {
    Sum change = new Sum(program).plus(on[t], 1).plus(starts[t], -1).plus(stops[t], 1);
    if (t == 0) {
      change.equalTo(group.rule().wasOn() ? group.size() : 0);
    } else {
      change.plus(on[t - 1], -1).equalTo(0);
    }
    recent(starts, t, group.upPeriods()).plus(on[t], -1).atMost(0);
    recent(stops, t, group.downPeriods()).plus(on[t], 1).atMost(group.size());
  }

  private Sum recent(int[] columns, int last, int count) {
    Sum sum = new Sum(program);
    for (int t = Math.max(0, last - count + 1); t <= last; t++) {
      sum.plus(columns[t], 1);
    }
    return sum;
  }
}
