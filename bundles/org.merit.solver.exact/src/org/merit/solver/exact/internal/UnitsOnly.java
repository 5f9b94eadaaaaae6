package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Interval;
import org.merit.dispatch.KronLosses;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Series;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.Unit;
import org.merit.dispatch.network.Network;

/**
 * A problem as the specialists take it: units, losses and a demand, with costs in $/h. Shedding
 * becomes one more unit, which is exact without a network, and so does whatever links may lose.
 * Other added constraints are dropped, which keeps every bound valid, but a schedule may then break
 * them.
 */
final class UnitsOnly {
  private final DispatchProblem whole;
  private final DispatchProblem problem;

  UnitsOnly(DispatchProblem whole) {
    this.whole = whole;
    Optional<Shedding> shedding = whole.constraint(Shedding.class);
    DispatchProblem plain = whole.added().isEmpty() ? whole : whole.withoutAdded();
    DispatchProblem shed =
        shedding.isPresent() ? withShedUnit(plain, shedding.get().price()) : plain;
    Interval lost = whole.network().map(Network::lossRange).orElse(new Interval(0, 0));
    problem =
        lost.fromMw() == 0 && lost.toMw() == 0
            ? shed
            : with(
                shed, Unit.of("links", -lost.toMw(), -lost.fromMw(), CostCurve.quadratic(0, 0, 0)));
  }

  /** Tells whether a problem has a constraint that the specialists cannot see. */
  static boolean drops(DispatchProblem whole) {
    return whole.added().size() > (whole.features().contains(Feature.SHEDDING) ? 1 : 0);
  }

  /** Tells whether a problem has commitment or storage, which the specialists cannot even bound. */
  static boolean hasStates(DispatchProblem whole) {
    return whole.features().contains(Feature.COMMITMENT)
        || whole.features().contains(Feature.STORAGE);
  }

  DispatchProblem problem() {
    return problem;
  }

  /** Returns a specialist's schedule as one of the whole problem. */
  Schedule restore(Schedule schedule) {
    Schedule restored = withoutAddedUnits(schedule);
    int links = whole.width(Quantity.LINK_FLOW);
    // Any guess at the links is as good as another, but parts of a profile must have the same
    // series.
    return links == 0
        ? restored
        : restored.with(Quantity.LINK_FLOW, new double[schedule.periods()][links]);
  }

  private Schedule withoutAddedUnits(Schedule schedule) {
    if (problem.size() == whole.size()) {
      return schedule;
    }
    double[][] outputs = new double[schedule.periods()][];
    double[][] shed = new double[outputs.length][];
    for (int period = 0; period < outputs.length; period++) {
      outputs[period] = Arrays.copyOf(schedule.outputsMw(period), whole.size());
      shed[period] = Shedding.spread(whole, period, schedule.outputMw(period, whole.size()));
    }
    Schedule restored = Schedule.ofPeriods(outputs);
    return whole.features().contains(Feature.SHEDDING)
        ? restored.with(Quantity.SHED, shed)
        : restored;
  }

  private DispatchProblem withShedUnit(DispatchProblem plain, double price) {
    double[] loads =
        IntStream.range(0, plain.periods())
            .mapToDouble(period -> Shedding.mostMw(whole, period))
            .toArray();
    return with(
        plain,
        Unit.of(
                "shedding",
                0,
                Arrays.stream(loads).max().orElseThrow(),
                CostCurve.quadratic(0, price, 0))
            .withAvailable(Series.ofPeriods(loads)));
  }

  private static DispatchProblem with(DispatchProblem plain, Unit added) {
    List<Unit> units = new ArrayList<>(plain.units());
    units.add(added);
    return plain
        .withLosses(KronLosses.NONE)
        .withUnits(units)
        .withLosses(plain.losses().withLosslessUnit());
  }
}
