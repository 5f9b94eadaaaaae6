package org.merit.solver.program.fleet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.Convexity;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Unit;

/**
 * Sorts the units with commitment into groups. Counting loses nothing where any count can be shared
 * out again among the members (Knueven, Ostrowski and Watson 2018): their cost must be convex, and
 * their ramps must never bind.
 */
public final class Fleet {
  private Fleet() {}

  public static List<UnitGroup> groups(DispatchProblem problem) {
    Map<Object, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      if (unit.commitment().isPresent()) {
        alike
            .computeIfAbsent(
                canBeCounted(problem, unit) ? likeness(problem, i) : List.of(i),
                key -> new ArrayList<>())
            .add(i);
      }
    }
    return alike.values().stream()
        .map(
            members ->
                new UnitGroup(problem, members.stream().mapToInt(Integer::intValue).toArray()))
        .toList();
  }

  /** Tells whether a unit's ramp limits can bind between two periods. */
  public static boolean isRamped(Unit unit) {
    return Math.min(unit.ramp().upMw(), unit.ramp().downMw()) < unit.maxMw() - unit.minMw();
  }

  private static boolean canBeCounted(DispatchProblem problem, Unit unit) {
    Commitment rule = unit.commitment().orElseThrow();
    boolean unequalRoom = Math.min(rule.startMaxMw(), rule.stopMaxMw()) < unit.maxMw();
    boolean capped =
        problem.features().contains(Feature.RESERVE)
            && unit.reserveMaxMw() > 0
            && unit.reserveMaxMw() < unit.maxMw() - unit.minMw();
    return !problem.losses().isPresent()
        && !isRamped(unit)
        && !(unequalRoom && capped)
        && Convexity.obstacle(unit.timeless()).isEmpty();
  }

  private static Object likeness(DispatchProblem problem, int index) {
    Unit unit = problem.units().get(index);
    Commitment rule = unit.commitment().orElseThrow();
    List<Object> key =
        new ArrayList<>(
            List.of(
                unit.timeless().curve(),
                unit.zones(),
                unit.allowed(),
                unit.reserveMaxMw(),
                settled(rule)));
    key.add(problem.network().map(network -> network.busOf(index)).orElse(0));
    key.add(Math.min(unit.maxMw(0), unit.ramp().ceilingMw()));
    key.add(
        unit.ramp().previousMw().orElse(Double.NEGATIVE_INFINITY)
            > rule.stopMaxMw() + Audit.TOLERANCE_MW);
    for (int period = 0; period < (unit.variesByPeriod() ? problem.periods() : 1); period++) {
      key.add(
          List.of(
              unit.minMw(period),
              unit.maxMw(period),
              unit.costAdder(period),
              unit.mustRun(period)));
    }
    return key;
  }

  /** An initial time that is past every limit is as good as any other such time. */
  private static Commitment settled(Commitment rule) {
    double longest =
        rule.wasOn()
            ? rule.minUpHours()
            : rule.startCosts().stream()
                .mapToDouble(Commitment.StartCost::hoursOff)
                .reduce(rule.minDownHours(), Math::max);
    return Math.abs(rule.initialHours()) < longest
        ? rule
        : rule.withInitial(rule.wasOn() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
  }
}
