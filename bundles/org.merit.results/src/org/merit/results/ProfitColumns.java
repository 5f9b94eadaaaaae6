package org.merit.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Price;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** Each unit's revenue against its cost. Without prices, both are unknown. */
record ProfitColumns(AuditedDispatch dispatch) {
  /** Returns columns with a row for each unit, given their costs with starts. */
  List<Column> byUnit(Column cost) {
    DispatchProblem problem = dispatch.problem();
    Earnings earnings = new Earnings(dispatch);
    IntToDoubleFunction energy = overTime(problem.size(), earnings::forEnergy);
    IntToDoubleFunction reserve = overTime(problem.size(), earnings::forReserve);
    IntToDoubleFunction revenue = unit -> energy.applyAsDouble(unit) + reserve.applyAsDouble(unit);
    List<Column> columns = new ArrayList<>(List.of(money("revenue", "Revenue", revenue)));
    if (problem.prices().contains(Price.RESERVE)) {
      columns.add(money("reserve_revenue", "From reserve", reserve));
    }
    columns.add(money("profit", "Profit", unit -> revenue.applyAsDouble(unit) - cost.number(unit)));
    return columns;
  }

  /** Returns the sums over time of each period's payments to so many units or stores. */
  IntToDoubleFunction overTime(int size, IntFunction<IntToDoubleFunction> payments) {
    if (!dispatch.prices().any()) {
      return row -> Double.NaN;
    }
    Lazy<Tally> sums = new Lazy<>(() -> Tally.of(size, 0, dispatch.problem().periods(), payments));
    return row -> sums.get().sum(row);
  }

  Column money(String key, String label, IntToDoubleFunction value) {
    return new PriceColumns(dispatch)
        .attributed(
            Column.numbers(key, label, dispatch.problem().horizon().costUnit(), value)
                .withDecimals(2)
                .summed());
  }

  /** Returns the rows of a table of units whose revenue is under their cost, the worst first. */
  static Table atLoss(Table units) {
    Column cost = units.column("cost").orElseThrow();
    int[] rows =
        units.column("profit").stream()
            .flatMap(
                profit ->
                    IntStream.range(0, units.rows())
                        // A unit that sets the price breaks even, but for the price's last digits.
                        .filter(
                            unit ->
                                profit.number(unit)
                                    < -Math.max(0.005, 1e-7 * Math.abs(cost.number(unit))))
                        .boxed()
                        .sorted(Comparator.comparingDouble(profit::number)))
            .mapToInt(Integer::intValue)
            .toArray();
    Set<String> kept =
        Set.of(
            "unit",
            "output",
            "energy",
            "cost",
            "hours_on",
            "starts",
            "start_cost",
            "revenue",
            "profit",
            "kind",
            "bus");
    return units.keeping(column -> kept.contains(column.key())).atRows("Units at a loss", rows);
  }
}
