package org.merit.cli.internal.solve;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.merit.cli.internal.terminal.TextColumns;
import org.merit.results.files.NamedTable;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** Renders result tables as text in aligned columns. */
final class TableText {
  /** A table of units, stores, buses or lines with more rows is left to {@code --table}. */
  static final int MOST_ROWS = 40;

  private static final int LINE = 100;

  private TableText() {}

  /** Prints a heading for each column, and then the rows. */
  static void print(Table table, PrintWriter out) {
    print(table.forPeople().columns(), table.rows(), Column::heading, out);
  }

  /** Prints a table after an empty line, or else how to get it. */
  static void printIfShort(Table table, NamedTable name, PrintWriter out) {
    if (table.rows() > 0) {
      out.println();
    }
    if (table.rows() > MOST_ROWS) {
      out.println(
          table.rows() + " " + name.word() + "; '--table " + name.word() + "' prints them as CSV.");
    } else if (table.rows() > 0) {
      print(table, out);
    }
  }

  /** Prints a table of one row downwards: a label, a figure, its unit and its note on each line. */
  static void printFigures(Table table, PrintWriter out) {
    TextColumns text = new TextColumns("lrl");
    for (Column column : table.forPeople().columns()) {
      String figure = column.shown(0);
      String unit = figure.isEmpty() ? "" : column.unit();
      text.row(
          column.label(),
          figure,
          unit + (unit.isEmpty() || column.note().isEmpty() ? "" : ", ") + column.note());
    }
    text.print(out);
  }

  /**
   * Prints a table whose columns share one unit in blocks that fit a line, each with the first
   * column.
   */
  static void printInBlocks(Table table, PrintWriter out) {
    Column first = table.columns().get(0);
    List<Column> rest = table.columns().subList(1, table.columns().size());
    int widest = rest.stream().mapToInt(column -> width(column, table.rows())).max().orElse(0);
    int room = LINE - width(first, table.rows());
    int blocks = (rest.size() - 1) / Math.max(1, room / (widest + 2)) + 1;
    for (int block = 0; block < blocks; block++) {
      List<Column> columns = new ArrayList<>(List.of(first));
      columns.addAll(
          rest.subList(block * rest.size() / blocks, (block + 1) * rest.size() / blocks));
      if (block > 0) {
        out.println();
      }
      print(columns, table.rows(), Column::label, out);
    }
  }

  private static int width(Column column, int rows) {
    return IntStream.range(0, rows)
        .map(row -> column.shown(row).length())
        .reduce(column.label().length(), Math::max);
  }

  private static void print(
      List<Column> columns, int rows, Function<Column, String> heading, PrintWriter out) {
    TextColumns text =
        new TextColumns(
            columns.stream()
                .map(column -> column.holdsFigures() ? "r" : "l")
                .collect(Collectors.joining()));
    text.row(columns.stream().map(heading).toArray(String[]::new));
    IntStream.range(0, rows)
        .forEach(
            row ->
                text.row(columns.stream().map(column -> column.shown(row)).toArray(String[]::new)));
    text.print(out);
  }
}
