package org.merit.results;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** A row for each start and each stop, in the order of time. */
record StartTable(AuditedDispatch dispatch) {
  Table table() {
    DispatchProblem problem = dispatch.problem();
    Schedule series = dispatch.audit().series();
    int[] switches =
        IntStream.range(0, Math.multiplyExact(problem.size(), problem.periods()))
            .filter(place -> switches(place / problem.size(), place % problem.size()))
            .toArray();
    IntUnaryOperator period = row -> switches[row] / problem.size();
    IntUnaryOperator unit = row -> switches[row] % problem.size();
    return new Table(
        "Starts and stops",
        switches.length,
        List.of(
            PeriodTables.number(problem.horizon()).atRows(period),
            UnitColumns.name(problem).atRows(unit),
            Column.texts(
                "event",
                "Event",
                row ->
                    series.value(Quantity.ON, period.applyAsInt(row), unit.applyAsInt(row)) > 0.5
                        ? "start"
                        : "stop"),
            Column.numbers(
                    "hours_before",
                    "After",
                    "h",
                    row ->
                        Switching.hoursBefore(
                            problem, unit.applyAsInt(row), series, period.applyAsInt(row)))
                .withDecimals(2),
            Column.numbers(
                    "cost",
                    "Cost",
                    problem.horizon().costUnit(),
                    row ->
                        Switching.cost(
                            problem, unit.applyAsInt(row), series, period.applyAsInt(row)))
                .withDecimals(2)
                .summed()));
  }

  private boolean switches(int period, int index) {
    Unit unit = dispatch.problem().units().get(index);
    Schedule series = dispatch.audit().series();
    return Switching.isOn(unit, index, series, period)
        != Switching.wasOn(unit, index, series, period);
  }
}
