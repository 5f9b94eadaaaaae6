package org.merit.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Periods;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Cells;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** A row for each kind of unit, in the order in which the case first names them. */
record KindTable(AuditedDispatch dispatch) {
  private static final Set<String> SUMMED =
      Set.of("starts", "start_cost", "curtailed", "revenue", "profit");

  Table table() {
    DispatchProblem problem = dispatch.problem();
    Map<String, List<Integer>> members = new LinkedHashMap<>();
    if (UnitColumns.hasKinds(problem)) {
      for (int unit = 0; unit < problem.size(); unit++) {
        members
            .computeIfAbsent(problem.units().get(unit).kind(), kind -> new ArrayList<>())
            .add(unit);
      }
    }
    List<String> kinds = List.copyOf(members.keySet());
    List<List<Integer>> units = List.copyOf(members.values());
    Periods horizon = problem.horizon();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.of(
                    "kind",
                    "Kind",
                    "",
                    new Cells.Texts(
                        kinds::get, row -> kinds.get(row).isEmpty() ? "(none)" : kinds.get(row))),
                Column.numbers("units", "Units", "", row -> units.get(row).size())
                    .withDecimals(0)
                    .summed(),
                Column.numbers(
                        "generation",
                        "Generation",
                        QuantityColumns.overTime("MW", horizon),
                        row ->
                            horizon.hours()
                                * units.get(row).stream()
                                    .mapToDouble(
                                        unit -> UnitColumns.outputsMw(dispatch, unit).sum())
                                    .sum())
                    .summed(),
                Column.numbers(
                        "cost",
                        "Cost",
                        horizon.costUnit(),
                        row ->
                            units.get(row).stream()
                                .mapToDouble(unit -> UnitColumns.cost(dispatch, unit))
                                .sum())
                    .summed()));
    new UnitTable(dispatch)
        .table().columns().stream()
            .filter(column -> SUMMED.contains(column.key()))
            .forEach(column -> columns.add(summed(column, units)));
    return new Table("Kinds", kinds.size(), columns);
  }

  /**
   * A unit that cannot be curtailed adds nothing, but an unknown revenue leaves the sum unknown.
   */
  private static Column summed(Column byUnit, List<List<Integer>> units) {
    boolean partial = byUnit.key().equals("curtailed");
    IntToDoubleFunction sum =
        row ->
            units.get(row).stream()
                .mapToDouble(byUnit::number)
                .filter(value -> !(partial && Double.isNaN(value)))
                .reduce(Double::sum)
                .orElse(Double.NaN);
    Column column =
        Column.numbers(byUnit.key(), byUnit.label(), byUnit.unit(), sum)
            .withDecimals(byUnit.key().equals("starts") ? 0 : 2);
    return partial ? column : column.summed();
  }
}
