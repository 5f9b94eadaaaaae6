package org.merit.solver.exact.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.RampLimits;

/**
 * A load profile as the solver's parts share it. A schedule is one array, an hour after another.
 *
 * @param domains by hour and unit; those of the first hour are narrowed by the previous outputs
 * @param up each unit's ramp limit, and for none a finite figure that cannot bind
 * @param priceScale about the highest incremental cost
 */
record Horizon(
    DispatchProblem problem,
    Domain[][] domains,
    Domain[] widest,
    double[] up,
    double[] down,
    double priceScale) {
  static Horizon of(DispatchProblem problem) {
    Domain[] widest =
        problem.units().stream()
            .map(unit -> Domain.of(Pieces.of(unit.withRamp(RampLimits.NONE))))
            .toArray(Domain[]::new);
    Domain[][] domains = new Domain[problem.periods()][];
    Arrays.fill(domains, widest);
    domains[0] =
        problem.units().stream().map(unit -> Domain.of(Pieces.of(unit))).toArray(Domain[]::new);
    double scale =
        Arrays.stream(widest)
            .flatMap(domain -> domain.pieces().stream())
            .mapToDouble(piece -> Math.max(Math.abs(piece.slopeFrom()), Math.abs(piece.slopeTo())))
            .max()
            .orElse(0);
    return new Horizon(
        problem,
        domains,
        widest,
        limits(problem, RampLimits::upMw),
        limits(problem, RampLimits::downMw),
        scale > 0 ? scale : 1);
  }

  private static double[] limits(DispatchProblem problem, ToDoubleFunction<RampLimits> direction) {
    return problem.units().stream()
        .mapToDouble(
            unit -> Math.min(direction.applyAsDouble(unit.ramp()), unit.maxMw() - unit.minMw() + 1))
        .toArray();
  }

  int hours() {
    return domains.length;
  }

  int size() {
    return widest.length;
  }

  /** Returns the outputs of one hour of a schedule. */
  double[] hour(double[] schedule, int hour) {
    return Arrays.copyOfRange(schedule, hour * size(), (hour + 1) * size());
  }

  /** Returns the domains with each row mapped once, however many hours share it. */
  static Domain[][] map(Domain[][] domains, UnaryOperator<Domain> change) {
    Map<Domain[], Domain[]> rows = new IdentityHashMap<>();
    return Arrays.stream(domains)
        .map(
            row ->
                rows.computeIfAbsent(
                    row, key -> Arrays.stream(key).map(change).toArray(Domain[]::new)))
        .toArray(Domain[][]::new);
  }
}
