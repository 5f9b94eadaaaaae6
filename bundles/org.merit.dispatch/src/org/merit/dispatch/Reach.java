package org.merit.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The quick proofs that a problem has no feasible dispatch, with the reasons. */
public final class Reach {
  /** What shedding can cure: too much load, or too little room for the reserve. */
  private static final Set<String> CURED_BY_SHEDDING =
      Set.of(
          "demand-too-high", "demand-in-hole", "demand-unreachable", "reserve-short", "bus-short");

  private final DispatchProblem problem;

  /** Each unit's lowest and highest output in the period reached so far. */
  private final double[] low;

  private final double[] high;

  private final boolean varies;

  /** Whether the units' reach has stopped changing, which spares a year most of the work. */
  private boolean steady;

  private double leastMw;
  private double mostMw;
  private double slackMw;

  private Reach(DispatchProblem problem) {
    this.problem = problem;
    low = new double[problem.size()];
    high = new double[problem.size()];
    varies = problem.periods() > 1 && problem.units().stream().anyMatch(Unit::variesByPeriod);
  }

  /**
   * Returns why no dispatch can exist: a unit with no allowed output, or a demand beyond what the
   * units can deliver. An empty list does not prove that one exists.
   */
  public static List<Finding> obstacles(DispatchProblem problem) {
    List<Finding> ofStores =
        problem.stores().stream()
            .flatMap(store -> store.obstacle(problem.horizon()).stream())
            .toList();
    if (!ofStores.isEmpty()) {
      return ofStores;
    }
    Reach reach = new Reach(problem);
    for (int period = 0; period < problem.periods(); period++) {
      List<Finding> found = new ArrayList<>();
      for (Finding finding : reach.steady ? reach.balance(period) : reach.enter(period)) {
        found.add(problem.horizon().locate(finding, period));
      }
      if (!found.isEmpty()) {
        return withAdvice(problem, found);
      }
    }
    return List.of();
  }

  /** Returns the reasons why a problem is infeasible, and a note on shedding if that may help. */
  public static List<Finding> withAdvice(DispatchProblem problem, List<Finding> reasons) {
    if (problem.features().contains(Feature.SHEDDING)
        || reasons.isEmpty()
        || !CURED_BY_SHEDDING.contains(reasons.get(reasons.size() - 1).code())) {
      return List.copyOf(reasons);
    }
    Finding advice =
        Finding.note(
            "try-shedding",
            "To see how much load would have to be shed, and when, give it a price in $/MWh with --shed-price.");
    return Stream.concat(reasons.stream(), Stream.of(advice)).toList();
  }

  private List<Finding> enter(int period) {
    List<Finding> stranded = new ArrayList<>();
    boolean changed = period == 0;
    for (int i = 0; i < low.length; i++) {
      Unit unit = problem.units().get(i);
      if (unit.commitment().isPresent() || !unit.isOn(period)) {
        changed |= switchable(unit, i, period, stranded);
        continue;
      }
      Interval ramped = ramped(unit, i, period);
      double floor = ramped.fromMw();
      double ceiling = ramped.toMw();
      List<Interval> allowed =
          unit.outsideZones(
              Math.max(floor, unit.minMw(period)), Math.min(ceiling, unit.maxMw(period)));
      if (allowed.isEmpty()) {
        stranded.add(ReachText.stranded(unit, period, floor, ceiling));
      } else {
        double from = allowed.get(0).fromMw();
        double to = allowed.get(allowed.size() - 1).toMw();
        changed |= from != low[i] | to != high[i];
        low[i] = from;
        high[i] = to;
      }
    }
    steady = !changed & !varies;
    if (changed) {
      addUp();
    }
    return stranded.isEmpty() ? balance(period) : stranded;
  }

  private Interval ramped(Unit unit, int index, int period) {
    RampLimits ramp = unit.ramp();
    if (period == 0) {
      return new Interval(ramp.floorMw(), ramp.ceilingMw());
    }
    return unit.isOn(period - 1)
        ? new Interval(low[index] - ramp.downMw(), high[index] + ramp.upMw())
        : new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Takes the widest range that a unit with commitment could have; tells whether that changed. */
  private boolean switchable(Unit unit, int index, int period, List<Finding> stranded) {
    if (unit.mustRun(period) && unit.minMw(period) > unit.maxMw(period) + Audit.TOLERANCE_MW) {
      stranded.add(ReachText.stranded(unit, period, 0, 0));
    }
    double from = unit.mustRun(period) ? unit.minMw(period) : Math.min(0, unit.minMw());
    double to = Math.max(Math.max(from, 0), unit.maxMw(period));
    boolean changed = from != low[index] || to != high[index];
    low[index] = from;
    high[index] = to;
    return changed;
  }

  private void addUp() {
    // Where a unit's loss can outgrow its output, the corners are not the extremes; allow for that.
    slackMw = 0;
    for (int i = 0; i < low.length; i++) {
      slackMw +=
          Math.max(0, problem.losses().highestIncremental(i, low, high) - 1) * (high[i] - low[i]);
    }
    if (problem.network().isPresent()) {
      Interval lost = problem.network().get().lossRange();
      slackMw = Math.max(-lost.fromMw(), lost.toMw());
    }
    mostMw =
        problem.deliveredMw(high)
            + slackMw
            + problem.stores().stream().mapToDouble(store -> store.discharge().maxMw()).sum();
    leastMw =
        problem.deliveredMw(low)
            - slackMw
            - problem.stores().stream().mapToDouble(store -> store.charge().maxMw()).sum();
  }

  private List<Finding> balance(int period) {
    double shed =
        problem.features().contains(Feature.SHEDDING) ? Shedding.mostMw(problem, period) : 0;
    double shortfall = problem.demandMw(period) - mostMw - shed;
    double surplus = leastMw - problem.demandMw(period);
    if (Math.max(shortfall, surplus) <= Audit.TOLERANCE_MW) {
      return List.of();
    }
    boolean rising = shortfall > surplus;
    return List.of(
        new ReachText(problem, period, rising ? high : low, rising)
            .unreachable(
                Math.max(shortfall, surplus),
                slackMw > 0
                    || problem.features().contains(Feature.COMMITMENT)
                    || problem.features().contains(Feature.STORAGE)));
  }
}
