package org.merit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.ScopeNames;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** A row for each unit in each period: the whole dispatch, as a CSV file has it. */
record OutputTable(AuditedDispatch dispatch) {
  Table table() {
    DispatchProblem problem = dispatch.problem();
    List<Column> columns =
        problem.periods() == 1
            ? new ArrayList<>(new UnitTable(dispatch).table().columns())
            : severalPeriods();
    for (QuantityColumns each : QuantityColumns.besideOutputs(dispatch)) {
      if (!each.isByUnit()) {
        // Only in a period's first row, so that the column can be summed.
        columns.add(each.column(row -> unit(row) == 0 ? each.sum(period(row)) : Double.NaN));
      }
    }
    addPlacedDecisions(columns);
    return new Table("Dispatch", Math.multiplyExact(problem.size(), problem.periods()), columns);
  }

  /**
   * Adds what {@code check} needs beside the outputs: each link's flow, each store's figures, and
   * each bus that sheds load.
   */
  private void addPlacedDecisions(List<Column> columns) {
    DispatchProblem problem = dispatch.problem();
    for (Quantity quantity : problem.quantities()) {
      if (quantity.isDecision() && quantity.scope() != Quantity.Scope.UNIT) {
        QuantityColumns values = new QuantityColumns(dispatch, quantity);
        List<String> names = ScopeNames.of(problem, quantity.scope());
        IntStream.range(0, names.size())
            .filter(k -> isNeeded(values, k))
            .mapToObj(
                k ->
                    Column.numbers(
                        quantity.key() + ":" + names.get(k),
                        quantity.label() + " " + names.get(k),
                        quantity.unit(),
                        row -> unit(row) == 0 ? values.value(period(row), k) : Double.NaN))
            .forEach(column -> columns.add(column.onlyFor(Column.Audience.FILES)));
      }
    }
  }

  private boolean isNeeded(QuantityColumns values, int index) {
    DispatchProblem problem = dispatch.problem();
    boolean mayBeLeftOut =
        values.quantity() == Quantity.SHED
            || (values.quantity() == Quantity.SPILL
                && !QuantityColumns.hasInflow(problem.stores().get(index)));
    return !mayBeLeftOut
        || IntStream.range(0, problem.periods())
            .anyMatch(period -> values.value(period, index) != 0);
  }

  private List<Column> severalPeriods() {
    DispatchProblem problem = dispatch.problem();
    Schedule schedule = dispatch.audit().schedule();
    PriceColumns prices = new PriceColumns(dispatch);
    List<Column> columns =
        new ArrayList<>(
            List.of(
                PeriodTables.number(problem.horizon()).atRows(this::period),
                UnitColumns.name(problem).atRows(this::unit),
                Column.numbers(
                    "output", "Output", "MW", row -> schedule.outputMw(period(row), unit(row))),
                Column.numbers(
                    "cost",
                    "Cost",
                    problem.horizon().costUnit(),
                    row -> UnitColumns.cost(dispatch, period(row), unit(row)))));
    problem.prices().forEach(price -> columns.add(prices.of(price).atRows(this::period)));
    if (dispatch.hasOptimumPrices()) {
      columns.add(prices.source());
    }
    for (QuantityColumns each : QuantityColumns.besideOutputs(dispatch)) {
      if (each.isByUnit()) {
        columns.add(each.column(row -> each.value(period(row), unit(row))));
      }
    }
    columns.addAll(new RunningColumns(problem, dispatch.audit()).byOutput());
    if (UnitColumns.hasKinds(problem)) {
      columns.add(UnitColumns.kind(problem).atRows(this::unit));
    }
    if (problem.network().isPresent()) {
      columns.add(UnitColumns.bus(problem.network().get()).atRows(this::unit));
      columns.add(UnitColumns.busPrice(dispatch, this::period, this::unit));
    }
    return columns;
  }

  private int period(int row) {
    return row / dispatch.problem().size();
  }

  private int unit(int row) {
    return row % dispatch.problem().size();
  }
}
