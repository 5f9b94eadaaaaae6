package org.merit.results;

import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;
import org.merit.dispatch.network.Network;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Column;

/** What several tables say of the units. */
public final class UnitColumns {
  private UnitColumns() {}

  public static boolean hasKinds(DispatchProblem problem) {
    return problem.units().stream().anyMatch(unit -> !unit.kind().isEmpty());
  }

  /** Returns each unit's kind. */
  public static Column kind(DispatchProblem problem) {
    return Column.texts("kind", "Kind", unit -> problem.units().get(unit).kind());
  }

  static Column name(DispatchProblem problem) {
    return Column.texts("unit", "Unit", unit -> problem.units().get(unit).name());
  }

  static Column bus(Network network) {
    return Column.texts("bus", "Bus", unit -> network.buses().get(network.busOf(unit)).name());
  }

  /** Returns the price at a unit's bus, given each row's period and unit. */
  static Column busPrice(AuditedDispatch dispatch, IntUnaryOperator period, IntUnaryOperator unit) {
    NetworkPrices prices = NetworkPrices.of(dispatch);
    return new PriceColumns(dispatch)
        .attributed(
            Column.numbers(
                "bus_price",
                "Bus price",
                "$/MWh",
                row ->
                    prices.price(
                        period.applyAsInt(row), prices.network().busOf(unit.applyAsInt(row)))));
  }

  /**
   * Returns what a unit costs in a period, with any start or stop: $ in a profile, and $/h
   * otherwise.
   */
  static double cost(AuditedDispatch dispatch, int period, int index) {
    DispatchProblem problem = dispatch.problem();
    Schedule series = dispatch.audit().series();
    Unit unit = problem.units().get(index);
    double fuel =
        Switching.isOn(unit, index, series, period)
            ? unit.cost(period, series.outputMw(period, index))
            : 0;
    return problem.horizon().hours() * fuel + Switching.cost(problem, index, series, period);
  }

  /** Returns what a unit costs over all periods. */
  static double cost(AuditedDispatch dispatch, int unit) {
    return IntStream.range(0, dispatch.problem().periods())
        .mapToDouble(period -> cost(dispatch, period, unit))
        .sum();
  }

  /** Returns a unit's outputs in MW, period by period. */
  static DoubleStream outputsMw(AuditedDispatch dispatch, int unit) {
    return IntStream.range(0, dispatch.problem().periods())
        .mapToDouble(period -> dispatch.audit().schedule().outputMw(period, unit));
  }
}
