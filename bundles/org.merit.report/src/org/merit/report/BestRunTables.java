package org.merit.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.report.page.TextTable;
import org.merit.report.statistics.CaseStatistics;
import org.merit.results.NetworkTables;
import org.merit.results.ResultTables;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** The result tables of a case's cheapest run, as text. */
public final class BestRunTables {
  /** Enough for a week of hours. */
  private static final int MOST_ROWS = 168;

  /**
   * A table under its heading.
   *
   * @param note says what was left out; often empty
   */
  public record Titled(String title, TextTable table, String note) {}

  private BestRunTables() {}

  /** Audits the run again and returns its tables; none if no run is feasible. */
  public static List<Titled> of(CaseStatistics statistics) {
    return statistics.bestDispatch().map(BestRunTables::of).orElse(List.of());
  }

  private static List<Titled> of(AuditedDispatch dispatch) {
    DispatchProblem problem = dispatch.problem();
    ResultTables tables = new ResultTables(dispatch);
    // The page states the bound itself, and only some runs are priced.
    Set<String> hidden = new HashSet<>(Set.of("lower_bound", "gap_cost"));
    problem.prices().forEach(price -> hidden.add(price.key()));
    Optional<NetworkTables> network = tables.network();
    network.ifPresent(
        each -> each.congestion().columns().forEach(column -> hidden.add(column.key())));
    Table parts = tables.costParts().keeping(part -> part.number(0) != 0);
    List<Table> all =
        new ArrayList<>(
            List.of(tables.summary().keeping(column -> !hidden.contains(column.key()))));
    if (parts.columns().size() > 1) {
      all.add(parts);
    }
    all.addAll(
        List.of(
            tables.kinds(),
            tables.stores(),
            tables.unitsAtLoss(),
            tables.units(),
            tables.starts()));
    if (problem.periods() > 1) {
      all.add(tables.periods());
    }
    network.ifPresent(each -> all.addAll(List.of(each.buses(), each.lines(), each.links())));
    // A network's table of prices has the notes already.
    String onPrices =
        network.isEmpty() && AuditedDispatch.isScheduled(problem)
            ? String.join(" ", tables.priceNotes())
            : "";
    return Stream.concat(
            network.stream().flatMap(each -> congestion(each, tables.priceNotes())),
            all.stream()
                .filter(table -> table.rows() > 0)
                .map(
                    table ->
                        text(
                            table.forPeople(), table.column("profit").isPresent() ? onPrices : "")))
        .toList();
  }

  /** Returns the binding lines and the range of prices, which lead a network's tables. */
  private static Stream<Titled> congestion(NetworkTables network, List<String> notes) {
    TextTable range = new TextTable(2, "Figure", "Where", "Value");
    network
        .congestion()
        .columns()
        .forEach(column -> range.row(column.heading(), column.note(), column.shown(0)));
    Titled prices = new Titled("Prices", range, String.join(" ", notes));
    Table binding = network.binding();
    return Stream.of(
        binding.rows() > 0
            ? text(binding.forPeople(), "")
            : new Titled(binding.title(), new TextTable(1, "Line"), "No line is at a limit."),
        prices);
  }

  /** A text table has its words first, and then its figures. */
  private static Titled text(Table table, String remark) {
    List<Column> columns =
        table.columns().stream().sorted(Comparator.comparing(Column::holdsFigures)).toList();
    TextTable text =
        new TextTable(
            (int) columns.stream().filter(column -> !column.holdsFigures()).count(),
            columns.stream().map(Column::heading).toList());
    IntStream.range(0, Math.min(MOST_ROWS, table.rows()))
        .forEach(row -> text.row(columns.stream().map(column -> column.shown(row)).toList()));
    String note =
        table.rows() > MOST_ROWS
            ? "These are the first "
                + MOST_ROWS
                + " of "
                + table.rows()
                + " rows. The folder's runs*.jsonl files hold the whole dispatch."
            : "";
    return new Titled(table.title(), text, (remark + " " + note).strip());
  }
}
