package org.merit.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Curtailment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Periods;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;
import org.merit.results.table.Column;

/** How the units run, apart from their outputs: their starts, and what is curtailed. */
record RunningColumns(DispatchProblem problem, Audit audit) {
  /** One unit's figure in one period. */
  private interface Figure {
    double at(int period, int unit);
  }

  /** Turns a figure into a column's cells, given the hours that each of its values counts for. */
  private interface Rows {
    IntToDoubleFunction of(Figure figure, double hours);
  }

  /** Returns columns with a row for each unit, over all periods. */
  List<Column> byUnit() {
    Rows rows =
        (figure, hours) -> {
          Lazy<Tally> sums =
              new Lazy<>(
                  () ->
                      Tally.of(
                          problem.size(),
                          0,
                          problem.periods(),
                          period -> unit -> figure.at(period, unit)));
          return unit -> hours * sums.get().sum(unit);
        };
    List<Column> columns = new ArrayList<>();
    Periods horizon = problem.horizon();
    if (isCommitted() && horizon.count() > 1) {
      Figure on = (period, unit) -> audit.series().value(Quantity.ON, period, unit);
      columns.add(
          Column.numbers("hours_on", "On", "h", rows.of(on, horizon.hours()))
              .withDecimals(horizon.hours() % 1 == 0 ? 0 : 2));
    }
    starts(rows).forEach(column -> columns.add(column.summed()));
    BitSet curtailable = curtailable();
    if (!curtailable.isEmpty()) {
      boolean energy = horizon.count() > 1;
      IntToDoubleFunction left = rows.of(curtailed(curtailable), energy ? horizon.hours() : 1);
      columns.add(
          curtailed(
              energy ? "MWh" : "MW",
              unit -> curtailable.get(unit) ? left.applyAsDouble(unit) : Double.NaN));
    }
    return columns;
  }

  /** Returns columns with a row for each period, over all units. */
  List<Column> byPeriod() {
    Rows rows = (figure, hours) -> period -> sum(figure, period);
    List<Column> columns = new ArrayList<>();
    starts(rows).forEach(column -> columns.add(column.summed()));
    BitSet curtailable = curtailable();
    if (!curtailable.isEmpty()) {
      columns.add(
          curtailed("MW", rows.of(curtailed(curtailable), 1)).summedOver(problem.horizon()));
    }
    return columns;
  }

  /** Returns columns with a row for each unit in each period, one period after another. */
  List<Column> byOutput() {
    Rows rows = (figure, hours) -> row -> figure.at(row / problem.size(), row % problem.size());
    List<Column> columns = new ArrayList<>(starts(rows));
    BitSet curtailable = curtailable();
    if (!curtailable.isEmpty()) {
      IntToDoubleFunction left = rows.of(curtailed(curtailable), 1);
      columns.add(
          curtailed(
              "MW",
              row -> curtailable.get(row % problem.size()) ? left.applyAsDouble(row) : Double.NaN));
    }
    return columns;
  }

  /** Returns columns of one row. What the starts cost is among the parts of the cost. */
  List<Column> overall() {
    Rows rows =
        (figure, hours) -> {
          Lazy<Double> total =
              new Lazy<>(
                  () ->
                      hours
                          * IntStream.range(0, problem.periods())
                              .mapToDouble(period -> sum(figure, period))
                              .sum());
          return row -> total.get();
        };
    List<Column> columns = new ArrayList<>(starts(rows).stream().limit(1).toList());
    BitSet curtailable = curtailable();
    if (!curtailable.isEmpty()) {
      Periods horizon = problem.horizon();
      columns.add(
          curtailed(
              QuantityColumns.overTime("MW", horizon),
              rows.of(curtailed(curtailable), horizon.hours())));
    }
    return columns;
  }

  private List<Column> starts(Rows rows) {
    if (!isCommitted()) {
      return List.of();
    }
    Schedule series = audit.series();
    Figure starts =
        (period, i) -> {
          Unit unit = problem.units().get(i);
          return Switching.isOn(unit, i, series, period)
                  && !Switching.wasOn(unit, i, series, period)
              ? 1
              : 0;
        };
    Figure cost = (period, unit) -> Switching.cost(problem, unit, series, period);
    return List.of(
        Column.numbers("starts", "Starts", "", rows.of(starts, 1)).withDecimals(0),
        Column.numbers("start_cost", "Start cost", problem.horizon().costUnit(), rows.of(cost, 1))
            .withDecimals(2));
  }

  private boolean isCommitted() {
    return problem.features().contains(Feature.COMMITMENT);
  }

  private BitSet curtailable() {
    BitSet units = new BitSet();
    Arrays.stream(Curtailment.units(problem)).forEach(units::set);
    return units;
  }

  private Figure curtailed(BitSet curtailable) {
    return (period, unit) ->
        curtailable.get(unit)
            ? Curtailment.mw(
                problem.units().get(unit), period, audit.schedule().outputMw(period, unit))
            : 0;
  }

  private static Column curtailed(String unit, IntToDoubleFunction value) {
    return Column.numbers("curtailed", "Curtailed", unit, value).withDecimals(2);
  }

  private double sum(Figure figure, int period) {
    return IntStream.range(0, problem.size()).mapToDouble(unit -> figure.at(period, unit)).sum();
  }
}
