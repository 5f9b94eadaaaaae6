package org.merit.dispatch;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What engineers read off a feasible dispatch, worked out from the outputs alone.
 *
 * @param price in $/MWh: the cost of the next MW of demand, or of the last where no unit can rise
 * @param nonConvexity why the price holds only near this dispatch, if that is so
 */
public record Margins(
    Basis basis, OptionalDouble price, Optional<String> nonConvexity, List<UnitMargin> units) {
  /** The share of the price by which one unit's last MW may be dearer than another's next. */
  private static final double STATIONARY = 0.01;

  /** What the price is the cost of, or why there is none. */
  public enum Basis {
    NEXT_MW,
    LAST_MW,
    /** Shifting output between units would save money, so they agree on no price. */
    NOT_STATIONARY,
    NO_UNIT_CAN_MOVE;

    /** Returns the word used in results, such as {@code next-mw}. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Margins {
    units = List.copyOf(units);
  }

  /** Returns the figures for the outputs of a single period. */
  public static Margins of(DispatchProblem problem, double[] outputsMw) {
    return of(problem, outputsMw, Convexity.obstacle(problem));
  }

  /** As above, for many dispatches of one fleet, whose {@link Convexity#obstacle} is known. */
  public static Margins of(DispatchProblem problem, double[] outputsMw, Optional<String> obstacle) {
    double[] losses = new double[problem.size()];
    problem.losses().incremental(outputsMw, losses);
    List<OperatingPoint> points =
        IntStream.range(0, problem.size())
            .mapToObj(i -> OperatingPoint.of(problem.units().get(i), outputsMw[i], losses[i]))
            .toList();
    double next = points.stream().mapToDouble(OperatingPoint::nextPrice).min().orElseThrow();
    double last = points.stream().mapToDouble(OperatingPoint::lastPrice).max().orElseThrow();
    Basis basis = basis(last, next);
    if (basis == Basis.NOT_STATIONARY || basis == Basis.NO_UNIT_CAN_MOVE) {
      return new Margins(
          basis,
          OptionalDouble.empty(),
          obstacle,
          points.stream().map(OperatingPoint::unpriced).toList());
    }
    double price = basis == Basis.NEXT_MW ? next : last;
    Optional<String> reason =
        obstacle.isEmpty() && price < 0 && problem.losses().isPresent()
            ? Optional.of("a negative price rewards losses")
            : obstacle;
    return new Margins(
        basis,
        OptionalDouble.of(price),
        reason,
        points.stream().map(point -> point.priced(last, next)).toList());
  }

  private static Basis basis(double last, double next) {
    if (!Double.isFinite(next)) {
      return Double.isFinite(last) ? Basis.LAST_MW : Basis.NO_UNIT_CAN_MOVE;
    }
    return last - next > STATIONARY * Math.abs(next) + 1e-6 ? Basis.NOT_STATIONARY : Basis.NEXT_MW;
  }

  /**
   * Tells whether a quite different dispatch may meet a nearby demand for less than the price says.
   */
  public boolean isLocal() {
    return nonConvexity.isPresent();
  }
}
