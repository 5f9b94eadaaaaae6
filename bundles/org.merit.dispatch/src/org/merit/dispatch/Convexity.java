package org.merit.dispatch;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.merit.dispatch.curves.Cholesky;

/** Tells whether equal incremental costs are enough to make a dispatch the cheapest of all. */
public final class Convexity {
  /** Why a price under 0 holds only locally in a case with losses. */
  public static final String NEGATIVE_PRICE = "a negative price rewards losses";

  /** Why the prices of a case with commitment hold only locally. */
  public static final String HELD = "the units are held on or off as they are";

  private static final double EDGE_MW = 1e-9;
  private static final double ROUNDING = 1e-11;

  private Convexity() {}

  /** Returns the first thing that makes a problem non-convex, as a clause that names the unit. */
  public static Optional<String> obstacle(DispatchProblem problem) {
    return problem.nonConvexity();
  }

  static Optional<String> search(DispatchProblem problem) {
    if (problem.features().contains(Feature.COMMITMENT)) {
      return Optional.of(HELD);
    }
    // Later periods may take a unit anywhere within its limits.
    List<Unit> units =
        problem.periods() == 1
            ? problem.units()
            : problem.units().stream().map(Unit::timeless).toList();
    int[] movable = IntStream.range(0, problem.size()).filter(i -> canMove(units.get(i))).toArray();
    for (int i : movable) {
      Unit unit = units.get(i);
      Optional<String> reason = obstacle(unit);
      if (reason.isPresent()) {
        return Optional.of(unit.name() + " " + reason.get());
      }
    }
    return problem.losses().isPresent() ? indefinite(problem, movable) : Optional.empty();
  }

  private static boolean canMove(Unit unit) {
    return !unit.allowed().isEmpty() && unit.window().widthMw() > 0;
  }

  /** Returns what makes a unit's first period non-convex, as words that follow its name. */
  public static Optional<String> obstacle(Unit unit) {
    if (!canMove(unit)) {
      return Optional.empty();
    }
    if (unit.allowed().size() > 1) {
      return Optional.of(
          "has a prohibited zone that splits its range at "
              + Figures.mw(unit.allowed().get(0).toMw()));
    }
    Interval window = unit.window();
    List<CostSegment> segments =
        unit.curve().segments().stream()
            .filter(
                each ->
                    each.toMw() >= window.fromMw() - EDGE_MW
                        && each.fromMw() <= window.toMw() + EDGE_MW)
            .toList();
    if (segments.size() > 1 && unit.curve().features().contains(Feature.MULTIPLE_FUELS)) {
      return Optional.of("changes fuel within its range");
    }
    if (segments.stream().anyMatch(each -> each.valves().isPresent())) {
      return Optional.of("has valve points");
    }
    return concave(segments, window);
  }

  private static Optional<String> concave(List<CostSegment> segments, Interval window) {
    double slope = Double.NEGATIVE_INFINITY;
    for (CostSegment segment : segments) {
      double from = window.clamp(segment.fromMw());
      double to = window.clamp(segment.toMw());
      if (from == to) {
        continue;
      }
      Polynomial cost = segment.polynomial();
      double noise = ROUNDING * Math.abs(cost.quadratic());
      if (cost.slope(from) < slope - ROUNDING * Math.abs(slope) || cost.curvature(from) < -noise) {
        return Optional.of("has a concave cost: its incremental cost falls at " + Figures.mw(from));
      }
      if (cost.curvature(to) < -noise) {
        return Optional.of(
            "has a concave cost: its incremental cost falls before " + Figures.mw(to));
      }
      slope = cost.slope(to);
    }
    return Optional.empty();
  }

  private static Optional<String> indefinite(DispatchProblem problem, int[] movable) {
    KronLosses losses = problem.losses();
    double largest = 0;
    double[][] matrix = new double[movable.length][];
    for (int i = 0; i < movable.length; i++) {
      matrix[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = losses.quadratic(movable[i], movable[j]);
      }
      largest = Math.max(largest, Math.abs(matrix[i][i]));
    }
    OptionalInt row =
        Cholesky.firstFailure(matrix, ROUNDING * largest + Double.MIN_NORMAL, () -> true);
    return row.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the loss matrix B is not positive semidefinite (at the row of "
                + problem.units().get(movable[row.getAsInt()]).name()
                + ")");
  }
}
