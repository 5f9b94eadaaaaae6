package org.merit.results.files;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.formats.scenario.Scenario;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.SolveResult;
import org.merit.results.NetworkTables;
import org.merit.results.PriceColumns;
import org.merit.results.ResultTables;
import org.merit.results.RunTables;
import org.merit.results.table.Column;
import org.merit.results.table.Table;
import org.merit.solver.runner.Task;

/**
 * A result as the sheets of a workbook: the dispatch, the periods, a summary, the runs and any
 * network.
 */
record ResultSheets(SolveResult solved, Scenario scenario) {
  private static final List<String> FIRST_FIGURES =
      List.of("cost", "loss", "mismatch", "lower_bound", "marginal_price");

  private static final int SHEET_COLUMNS = 16_384;

  /** A workbook is built in memory, so a larger sheet by period is left out. */
  private static final int MOST_CELLS = 2_000_000;

  Map<String, List<List<Object>>> byName() {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    sheets.put("Dispatch", rows(ResultTables.outputs(solved)));
    if (solved.dispatch().isPresent() && solved.problem().periods() > 1) {
      Table periods = new ResultTables(solved.dispatch().get()).periods();
      sheets.put(periods.title(), rows(periods));
    }
    sheets.put("Summary", summary());
    sheets.put("Runs", rows(new RunTables(solved.series()).runs()));
    solved
        .dispatch()
        .filter(each -> AuditedDispatch.isScheduled(each.problem()))
        .ifPresent(dispatch -> addSchedule(sheets, new ResultTables(dispatch)));
    solved
        .dispatch()
        .filter(each -> each.problem().network().isPresent())
        .ifPresent(dispatch -> addNetwork(sheets, new ResultTables(dispatch)));
    return sheets;
  }

  /**
   * The sheet Dispatch has every figure by period already, so a wide sheet that is too large is
   * left out.
   */
  private void addSchedule(Map<String, List<List<Object>>> sheets, ResultTables tables) {
    DispatchProblem problem = solved.problem();
    List<Table> all = new ArrayList<>(List.of(tables.kinds(), tables.stores(), tables.starts()));
    if (problem.periods() > 1) {
      all.add(0, tables.units());
      Stream.of(Quantity.ON, Quantity.ENERGY)
          .filter(
              quantity -> problem.quantities().contains(quantity) && fits(problem.width(quantity)))
          .forEach(quantity -> all.add(tables.byPeriod(quantity)));
    }
    all.stream()
        .filter(table -> table.rows() > 0)
        .forEach(table -> sheets.put(table.title(), rows(table)));
  }

  private void addNetwork(Map<String, List<List<Object>>> sheets, ResultTables tables) {
    NetworkTables network = tables.network().orElseThrow();
    Stream.of(network.binding(), network.buses(), network.lines(), network.links())
        .filter(table -> table.rows() > 0)
        .forEach(table -> sheets.put(table.title(), rows(table)));
    if (solved.problem().periods() > 1 && fitsByPeriod()) {
      sheets.put("Bus prices", rows(network.pricesByPeriod()));
      sheets.put("Flows", rows(tables.byPeriod(Quantity.FLOW)));
    }
  }

  private boolean fitsByPeriod() {
    DispatchProblem problem = solved.problem();
    return fits(Math.max(problem.width(Quantity.SHED), problem.width(Quantity.FLOW)));
  }

  private boolean fits(long columns) {
    return columns < SHEET_COLUMNS && columns * solved.problem().periods() <= MOST_CELLS;
  }

  /** Returns a header and the rows, each of which is made only when it is asked for. */
  private static List<List<Object>> rows(Table table) {
    List<Column> columns = table.forFiles().columns();
    return new AbstractList<List<Object>>() {
      @Override
      public List<Object> get(int row) {
        return columns.stream()
            .<Object>map(column -> row == 0 ? column.key() : column.stored(row - 1))
            .toList();
      }

      @Override
      public int size() {
        return table.rows() + 1;
      }
    };
  }

  /** Scripts may read the first figures by their place, so all others come after the findings. */
  private List<List<Object>> summary() {
    Task task = solved.series().task();
    List<List<Object>> rows = new ArrayList<>();
    add(rows, "case", task.problem().name());
    add(rows, "status", solved.status().word());
    FIRST_FIGURES.forEach(key -> addFigures(rows, column -> column.key().equals(key)));
    if (solved.dispatch().isEmpty()) {
      solved.boundResult().lowerBound().ifPresent(bound -> add(rows, "lower_bound", bound));
    }
    add(rows, "solver", task.solver().id());
    // As text: a spreadsheet keeps only 15 digits of a number.
    add(rows, "seed", String.valueOf(solved.series().best().seed()));
    task.settings()
        .values()
        .forEach(
            (key, value) -> add(rows, key, value instanceof Number ? value : value.toString()));
    solved
        .findings()
        .forEach(
            finding ->
                add(rows, finding.severity().name().toLowerCase(Locale.ROOT), finding.message()));
    addFigures(rows, column -> !FIRST_FIGURES.contains(column.key()));
    solved.gapReached().ifPresent(gap -> add(rows, "within_gap", "true"));
    solved.dispatch().ifPresent(dispatch -> addDetails(rows, dispatch));
    if (solved.problem().network().isPresent()
        && solved.problem().periods() > 1
        && !fitsByPeriod()) {
      add(
          rows,
          "note",
          "The bus prices and flows by period are too many for sheets. Save the result as JSON to get them.");
    }
    scenario.options().forEach((name, text) -> add(rows, Scenario.flag(name), text));
    scenario.reading().texts().forEach((name, text) -> add(rows, Scenario.flag(name), text));
    return rows;
  }

  private void addFigures(List<List<Object>> rows, Predicate<Column> wanted) {
    solved.dispatch().stream()
        .flatMap(dispatch -> new ResultTables(dispatch).summary().forFiles().columns().stream())
        .filter(column -> wanted.test(column) && Double.isFinite(column.number(0)))
        .forEach(column -> add(rows, column.key(), column.stored(0)));
  }

  private static void addDetails(List<List<Object>> rows, AuditedDispatch dispatch) {
    ResultTables tables = new ResultTables(dispatch);
    tables.costParts().columns().forEach(part -> add(rows, "cost_" + part.key(), part.stored(0)));
    if (dispatch.problem().horizon().hours() != 1) {
      add(rows, "period_minutes", dispatch.problem().horizon().minutes());
    }
    if (dispatch.prices().any()) {
      Column source = new PriceColumns(dispatch).source();
      add(rows, source.key(), source.stored(0));
    }
    tables.priceNotes().forEach(note -> add(rows, "price_note", note));
  }

  private static void add(List<List<Object>> rows, String key, Object value) {
    rows.add(List.of(key, value));
  }
}
