package org.merit.results.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.NetworkTables;
import org.merit.results.ResultTables;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** The buses, lines or links of several results side by side, those that moved most first. */
public final class NetworkMoves {
  /**
   * A line that was turned round or joins other buses is another row: its flow means another thing.
   */
  private static final Set<String> IDENTITY = Set.of("bus", "line", "link", "from", "to");

  /** The first of these that a table has is compared. A profile's tables have no single flow. */
  private static final List<String> FIGURES = List.of("price", "flow", "loading", "energy");

  private NetworkMoves() {}

  /**
   * Returns a column for each result, and for two results the change. A result that lacks a row's
   * bus, line or link has no figure there.
   *
   * @param dispatches by their tags; all have networks, and cover the same stretch of time
   * @param which chooses the table of buses, of lines or of links
   */
  public static Table of(
      Map<String, AuditedDispatch> dispatches, Function<NetworkTables, Table> which) {
    List<Table> tables =
        dispatches.values().stream()
            .map(each -> which.apply(new ResultTables(each).network().orElseThrow()))
            .toList();
    List<Map<List<String>, Double>> figures =
        tables.stream().map(NetworkMoves::byIdentity).toList();
    Map<List<String>, Double> moves = new LinkedHashMap<>();
    figures.forEach(
        each ->
            each.keySet().forEach(row -> moves.computeIfAbsent(row, key -> move(figures, key))));
    List<List<String>> rows =
        moves.keySet().stream()
            .sorted(Comparator.comparingDouble(row -> -moves.getOrDefault(row, 0.0)))
            .toList();

    List<Column> columns = new ArrayList<>();
    for (Column name : identity(tables.get(0))) {
      int place = columns.size();
      columns.add(Column.texts(name.key(), name.label(), row -> rows.get(row).get(place)));
    }
    List<Column> compared = new ArrayList<>();
    for (String tag : dispatches.keySet()) {
      Column own = figure(tables.get(compared.size()));
      Map<List<String>, Double> values = figures.get(compared.size());
      compared.add(
          Column.numbers(
                  tag,
                  tag + " " + own.label(),
                  own.unit(),
                  row -> values.getOrDefault(rows.get(row), Double.NaN))
              .withDecimals(2));
    }
    columns.addAll(compared);
    if (compared.size() == 2) {
      columns.add(
          Column.numbers(
                  "change",
                  "Change",
                  compared.get(0).unit(),
                  row -> compared.get(1).number(row) - compared.get(0).number(row))
              .withDecimals(2));
    }
    return new Table(tables.get(0).title(), rows.size(), columns);
  }

  private static Map<List<String>, Double> byIdentity(Table table) {
    List<Column> names = identity(table);
    Column figure = figure(table);
    Map<List<String>, Double> figures = new LinkedHashMap<>();
    IntStream.range(0, table.rows())
        .forEach(
            row ->
                figures.put(
                    names.stream().map(name -> name.shown(row)).toList(), figure.number(row)));
    return figures;
  }

  private static List<Column> identity(Table table) {
    return table.keeping(column -> IDENTITY.contains(column.key())).columns();
  }

  private static Column figure(Table table) {
    return FIGURES.stream().flatMap(key -> table.column(key).stream()).findFirst().orElseThrow();
  }

  /** Rounded as it is shown, so that rows that stayed keep the case's order. */
  private static double move(List<Map<List<String>, Double>> figures, List<String> row) {
    double[] known =
        figures.stream()
            .mapToDouble(each -> each.getOrDefault(row, Double.NaN))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return known.length == 0 ? 0 : Math.rint(100 * (known[known.length - 1] - known[0]));
  }
}
