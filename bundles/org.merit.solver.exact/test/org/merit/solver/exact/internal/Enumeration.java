package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Unit;

/**
 * The cheapest schedule of three units whose outputs are whole tens, by trying every on/off pattern
 * and output. It states the rules afresh, and uses nothing of the audit.
 */
final class Enumeration {
  private static final int OFF = -1;

  /** One unit's whole schedule. */
  private record Course(List<Integer> outputs, double[] reserves, double cost) {}

  private final DispatchProblem problem;
  private final int periods;
  private final double hours;

  private Enumeration(DispatchProblem problem) {
    this.problem = problem;
    periods = problem.periods();
    hours = problem.horizon().hours();
  }

  /** Returns the least cost; infinite if there is no schedule. */
  static double leastCost(DispatchProblem problem) {
    return new Enumeration(problem).least();
  }

  private double least() {
    Map<List<Integer>, List<Course>> thirds =
        courses(2).stream().collect(Collectors.groupingBy(Course::outputs));
    List<Course> seconds = courses(1);
    double least = Double.POSITIVE_INFINITY;
    for (Course a : courses(0)) {
      for (Course b : seconds) {
        List<Integer> rest =
            IntStream.range(0, periods)
                .mapToObj(t -> (int) problem.demandMw(t) - a.outputs().get(t) - b.outputs().get(t))
                .toList();
        for (Course c : thirds.getOrDefault(rest, List.of())) {
          boolean held =
              IntStream.range(0, periods)
                  .allMatch(
                      t ->
                          a.reserves()[t] + b.reserves()[t] + c.reserves()[t]
                              >= problem
                                  .constraint(Reserve.class)
                                  .map(reserve -> reserve.requiredMw().at(t))
                                  .orElse(0.0));
          least = held ? Math.min(least, a.cost() + b.cost() + c.cost()) : least;
        }
      }
    }
    return least;
  }

  private List<Course> courses(int index) {
    List<Course> found = new ArrayList<>();
    extend(problem.units().get(index), new int[periods], 0, found);
    return found;
  }

  private void extend(Unit unit, int[] levels, int t, List<Course> found) {
    if (t == periods) {
      course(unit, levels).ifPresent(found::add);
      return;
    }
    Commitment rule = unit.commitment().orElseThrow();
    if (!rule.mustRun() && unit.requiredMw(t) <= 0) {
      levels[t] = OFF;
      extend(unit, levels, t + 1, found);
    }
    for (int mw = (int) Math.max(unit.minMw(), unit.requiredMw(t));
        mw <= Math.min(unit.maxMw(), unit.availableMw(t));
        mw += 10) {
      int output = mw;
      if (unit.zones().stream().noneMatch(zone -> output > zone.fromMw() && output < zone.toMw())) {
        levels[t] = mw;
        extend(unit, levels, t + 1, found);
      }
    }
  }

  private Optional<Course> course(Unit unit, int[] levels) {
    double[] reserves = new double[periods];
    double cost = switchingCost(unit, levels);
    for (int t = 0; t < periods; t++) {
      if (levels[t] != OFF) {
        double[] range = range(unit, levels, t);
        cost +=
            levels[t] < range[0] || levels[t] > range[1]
                ? Double.POSITIVE_INFINITY
                : hours * unit.curve().at(levels[t]);
        reserves[t] = Math.min(unit.reserveMaxMw(), range[1] - levels[t]);
      }
    }
    return Optional.of(
            new Course(
                Arrays.stream(levels).mapToObj(mw -> Math.max(0, mw)).toList(), reserves, cost))
        .filter(course -> Double.isFinite(course.cost()));
  }

  private double[] range(Unit unit, int[] levels, int t) {
    Commitment rule = unit.commitment().orElseThrow();
    double[] range = {0, Math.min(unit.maxMw(), unit.availableMw(t))};
    if (t == 0 ? rule.initialHours() < 0 : levels[t - 1] == OFF) {
      range[1] = Math.min(range[1], rule.startMaxMw());
    } else if (t > 0 || unit.ramp().previousMw().isPresent()) {
      double before = t > 0 ? levels[t - 1] : unit.ramp().previousMw().getAsDouble();
      range =
          new double[] {
            before - unit.ramp().downMw(), Math.min(range[1], before + unit.ramp().upMw())
          };
    }
    range[1] =
        t + 1 < periods && levels[t + 1] == OFF ? Math.min(range[1], rule.stopMaxMw()) : range[1];
    return range;
  }

  private double switchingCost(Unit unit, int[] levels) {
    Commitment rule = unit.commitment().orElseThrow();
    boolean on = rule.initialHours() > 0;
    double since = Math.abs(rule.initialHours());
    double cost =
        on && levels[0] == OFF && unit.ramp().previousMw().orElse(0) > rule.stopMaxMw()
            ? Double.POSITIVE_INFINITY
            : 0;
    for (int level : levels) {
      if (on == (level == OFF)) {
        cost +=
            since < (on ? rule.minUpHours() : rule.minDownHours())
                ? Double.POSITIVE_INFINITY
                : switchCost(rule, on, since);
        on = !on;
        since = 0;
      }
      since += hours;
    }
    return cost;
  }

  private static double switchCost(Commitment rule, boolean stops, double hoursOff) {
    List<Commitment.StartCost> table = rule.startCosts();
    return stops
        ? rule.stopCost()
        : table.stream()
            .filter(entry -> entry.hoursOff() <= hoursOff)
            .reduce(table.get(0), (earlier, later) -> later)
            .cost();
  }
}
