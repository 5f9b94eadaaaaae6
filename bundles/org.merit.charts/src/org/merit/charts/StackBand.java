package org.merit.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Curtailment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;

/**
 * A layer of the stacked chart: a unit, a group of units, the stores, or something else that has a
 * part in the balance.
 *
 * @param members its units or stores from zero outwards, by their places in the case
 * @param mw by period; what is drawn below zero is positive too
 */
record StackBand(
    String label,
    Color colour,
    Role role,
    List<Integer> members,
    Share share,
    IntToDoubleFunction mw) {
  /** What a layer is. They lie on each other in this order, but the charge is below zero. */
  enum Role {
    OUTPUT,
    DISCHARGE,
    SHED,
    CURTAILED,
    CHARGE;

    int sign() {
      return this == CHARGE ? -1 : 1;
    }

    boolean isOfStores() {
      return this == CHARGE || this == DISCHARGE;
    }
  }

  /** A member's MW in a period. */
  interface Share {
    double mw(int period, int member);

    /** Returns what some members give together, by period. */
    default double[] sums(int periods, List<Integer> members) {
      int[] places = members.stream().mapToInt(Integer::intValue).toArray();
      double[] sums = new double[periods];
      for (int period = 0; period < periods; period++) {
        for (int member : places) {
          sums[period] += mw(period, member);
        }
      }
      return sums;
    }
  }

  /** Returns the layers from the bottom up, and last the one below zero. */
  static List<StackBand> of(DispatchProblem problem, Schedule series, Theme theme) {
    List<StackBand> bands = new ArrayList<>();
    for (UnitGroup group : UnitGroup.of(problem, theme)) {
      bands.add(
          summed(
              group.label(),
              group.colour(),
              Role.OUTPUT,
              group.members(),
              series::outputMw,
              series));
    }
    bands.addAll(besideOutputs(problem, series, theme));
    Share curtailed =
        (period, unit) ->
            Curtailment.mw(problem.units().get(unit), period, series.outputMw(period, unit));
    Stream.of(
            summed(
                "Curtailed",
                theme.tint(KindColours.of("wind", theme), 0.3),
                Role.CURTAILED,
                Arrays.stream(Curtailment.units(problem)).boxed().toList(),
                curtailed,
                series))
        .filter(band -> isUsed(band.mw, series.periods()))
        .forEach(bands::add);
    bands.sort(Comparator.comparing(StackBand::role));
    return bands;
  }

  /** Returns what the stores give and take, and the load that is shed, as far as they are used. */
  static List<StackBand> besideOutputs(DispatchProblem problem, Schedule series, Theme theme) {
    List<Integer> stores = IntStream.range(0, problem.stores().size()).boxed().toList();
    Color stored = KindColours.ofStores(theme);
    return Stream.of(
            of(Quantity.DISCHARGE, stored, Role.DISCHARGE, stores, series),
            of(Quantity.SHED, Look.ALARM, Role.SHED, List.of(), series),
            of(Quantity.CHARGE, theme.tint(stored, 0.6), Role.CHARGE, stores, series))
        .filter(band -> isUsed(band.mw, series.periods()))
        .toList();
  }

  static boolean isUsed(Schedule schedule, Quantity quantity) {
    return isUsed(period -> total(schedule, quantity, period), schedule.periods());
  }

  static double total(Schedule schedule, Quantity quantity, int period) {
    return Arrays.stream(schedule.values(quantity, period)).sum();
  }

  private static boolean isUsed(IntToDoubleFunction mw, int periods) {
    return IntStream.range(0, periods)
        .anyMatch(period -> Math.abs(mw.applyAsDouble(period)) > Audit.TOLERANCE_MW);
  }

  private static StackBand of(
      Quantity quantity, Color colour, Role role, List<Integer> members, Schedule series) {
    return new StackBand(
        quantity.label(),
        colour,
        role,
        members,
        (period, member) -> series.value(quantity, period, member),
        period -> total(series, quantity, period));
  }

  private static StackBand summed(
      String label, Color colour, Role role, List<Integer> members, Share share, Schedule series) {
    double[] sums = share.sums(series.periods(), members);
    return new StackBand(label, colour, role, members, share, period -> sums[period]);
  }
}
