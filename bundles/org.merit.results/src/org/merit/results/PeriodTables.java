package org.merit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Periods;
import org.merit.dispatch.Quantity;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.ScopeNames;
import org.merit.results.table.Column;
import org.merit.results.table.Column.Audience;
import org.merit.results.table.Table;

/** The tables with a row for each period. */
record PeriodTables(AuditedDispatch dispatch) {
  /** Returns each period's number, under "hour" where periods are hours. */
  static Column number(Periods horizon) {
    String noun = horizon.noun();
    String label = noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1);
    return Column.numbers(noun, label, "", horizon::number).withDecimals(0);
  }

  Table totals() {
    DispatchProblem problem = dispatch.problem();
    Audit audit = dispatch.audit();
    Column number = number(problem.horizon());
    List<Column> columns =
        new ArrayList<>(
            List.of(
                number,
                Column.numbers("demand", "Demand", "MW", problem::demandMw)
                    .summedOver(problem.horizon()),
                Column.numbers("loss", "Loss", "MW", audit::lossMw).summedOver(problem.horizon()),
                Column.numbers("mismatch", "Mismatch", "MW", audit::mismatchMw)
                    .withDecimals(6)
                    .onlyFor(Audience.PEOPLE),
                Column.numbers("cost", "Cost", problem.horizon().costUnit(), audit::cost)
                    .summed()));
    PriceColumns prices = new PriceColumns(dispatch);
    problem.prices().forEach(price -> columns.add(prices.of(price)));
    QuantityColumns.besideOutputs(dispatch)
        .forEach(each -> columns.add(each.byPeriod(each.sums(each::sum))));
    columns.addAll(new RunningColumns(problem, audit).byPeriod());
    if (!prices.reason().isEmpty()) {
      problem.prices().forEach(price -> columns.add(prices.basis(price)));
    }
    if (dispatch.hasOptimumPrices()) {
      columns.add(prices.source());
    }
    if (problem.network().isPresent()) {
      columns.addAll(new CongestionColumns(dispatch, NetworkPrices.of(dispatch)).byPeriod());
    }
    return new Table(number.label() + "s", problem.periods(), columns);
  }

  Table of(Quantity quantity) {
    QuantityColumns values = new QuantityColumns(dispatch, quantity);
    Table table =
        wide(
            quantity.label(),
            quantity.scope(),
            quantity.unit(),
            index -> period -> values.value(period, index));
    List<Column> columns = new ArrayList<>(table.columns());
    columns
        .subList(1, columns.size())
        .replaceAll(
            column -> quantity == Quantity.ON ? column.withDecimals(0) : values.byPeriod(column));
    return new Table(table.title(), table.rows(), columns);
  }

  /**
   * Returns a table with a column for each unit, bus, line, link or store, given its figures by
   * period.
   */
  Table wide(
      String title, Quantity.Scope scope, String unit, IntFunction<IntToDoubleFunction> figures) {
    DispatchProblem problem = dispatch.problem();
    List<String> names =
        scope == Quantity.Scope.BUS && problem.network().isEmpty()
            ? List.of(title)
            : ScopeNames.of(problem, scope);
    List<Column> columns = new ArrayList<>(List.of(number(problem.horizon())));
    for (int k = 0; k < names.size(); k++) {
      columns.add(
          Column.numbers(names.get(k), names.get(k), unit, figures.apply(k)).withDecimals(2));
    }
    return new Table(title, problem.periods(), columns);
  }
}
