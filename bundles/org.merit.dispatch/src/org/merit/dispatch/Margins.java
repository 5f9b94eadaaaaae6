package org.merit.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.constraints.Row;
import org.merit.dispatch.curves.OperatingPoint;
import org.merit.dispatch.curves.TypicalPrice;
import org.merit.dispatch.network.Network;

/**
 * What engineers read off a feasible dispatch, worked out from the outputs alone.
 *
 * @param price in $/MWh: the cost of the next MW of demand, or of the last where no unit can rise
 * @param nonConvexity why the price holds only near this dispatch, if that is so
 */
public record Margins(
    Basis basis, OptionalDouble price, Optional<String> nonConvexity, List<UnitMargin> units) {
  /** What the price is the cost of, or why there is none. */
  public enum Basis {
    NEXT_MW,
    LAST_MW,
    /** Shifting output between units would save money, so they agree on no price. */
    NOT_STATIONARY,
    NO_UNIT_CAN_MOVE,
    /** The price was not worked out; {@link Prices#reasons} says why. */
    UNKNOWN;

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

  /**
   * Returns the figures for a feasible schedule of one period. Over a network, with storage, or
   * where a constraint such as the reserve binds, the units' slopes alone do not give the price,
   * and the basis is unknown.
   */
  public static Margins of(DispatchProblem problem, Schedule schedule) {
    return of(
        problem.held(schedule),
        schedule.outputsMw(0),
        schedule.value(Quantity.SHED, 0, 0),
        Convexity.obstacle(problem));
  }

  /**
   * Returns the figures for a feasible schedule of one period over a network, given its own prices.
   * A unit's limit is worth the difference to its bus's price, unless a constraint such as the
   * reserve binds too. The basis is unknown.
   *
   * @since 1.1
   */
  public static Margins of(DispatchProblem problem, Schedule schedule, NodalPrices prices) {
    double[] outputsMw = schedule.outputsMw(0);
    Network network = problem.network().orElseThrow();
    DispatchProblem held = problem.held(schedule);
    boolean alone = !addedRowBinds(held, outputsMw, OperatingPoint.nearMw(problem));
    List<UnitMargin> units = new ArrayList<>();
    for (int i = 0; i < outputsMw.length; i++) {
      OperatingPoint point = OperatingPoint.of(held.units().get(i), outputsMw[i], 0);
      double price = prices.busPrice(network.busOf(i));
      units.add(alone && Double.isFinite(price) ? point.priced(price, price) : point.unpriced());
    }
    return new Margins(Basis.UNKNOWN, OptionalDouble.empty(), Convexity.obstacle(problem), units);
  }

  /**
   * As {@link #of(DispatchProblem, double[])}, for many dispatches of one fleet, whose {@link
   * Convexity#obstacle} is known. Where load may be shed, whatever the outputs leave of the demand
   * is.
   */
  public static Margins of(DispatchProblem problem, double[] outputsMw, Optional<String> obstacle) {
    return of(
        problem.held(Schedule.ofMw(outputsMw)),
        outputsMw,
        problem.demandMw() - problem.deliveredMw(outputsMw),
        obstacle);
  }

  private static Margins of(
      DispatchProblem problem, double[] outputsMw, double shedMw, Optional<String> obstacle) {
    double[] losses = new double[problem.size()];
    problem.losses().incremental(outputsMw, losses);
    List<OperatingPoint> points =
        IntStream.range(0, problem.size())
            .mapToObj(i -> OperatingPoint.of(problem.units().get(i), outputsMw[i], losses[i]))
            .toList();
    double nearMw = OperatingPoint.nearMw(problem);
    SupplyEdge edge = SupplyEdge.of(problem, points, shedMw, nearMw);
    Basis basis =
        problem.network().isPresent()
                || !problem.stores().isEmpty()
                || addedRowBinds(problem, outputsMw, nearMw)
            ? Basis.UNKNOWN
            : edge.basis(TypicalPrice.of(problem));
    if (basis != Basis.NEXT_MW && basis != Basis.LAST_MW) {
      return new Margins(
          basis,
          OptionalDouble.empty(),
          obstacle,
          points.stream().map(OperatingPoint::unpriced).toList());
    }
    double price = basis == Basis.NEXT_MW ? edge.further() : edge.last();
    Optional<String> reason =
        obstacle.isEmpty() && price < 0 && problem.losses().isPresent()
            ? Optional.of(Convexity.NEGATIVE_PRICE)
            : obstacle;
    return new Margins(
        basis,
        OptionalDouble.of(price),
        reason,
        points.stream().map(point -> point.priced(edge.last(), edge.next())).toList());
  }

  private static boolean addedRowBinds(DispatchProblem problem, double[] outputsMw, double nearMw) {

    List<Row> rows = new ArrayList<>();
    for (Constraint constraint : problem.added()) {
      constraint.rows(problem, 0, rows::add);
    }
    if (rows.isEmpty()) {
      return false;
    }
    Schedule series = Audit.of(problem, Schedule.ofMw(outputsMw)).series();
    return rows.stream().anyMatch(row -> row.unit() == Row.SYSTEM && row.slackMw(series) <= nearMw);
  }

  /**
   * Tells whether a quite different dispatch may meet a nearby demand for less than the price says.
   */
  public boolean isLocal() {
    return nonConvexity.isPresent();
  }
}
