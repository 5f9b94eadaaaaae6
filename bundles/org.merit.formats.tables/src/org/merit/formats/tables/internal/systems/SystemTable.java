package org.merit.formats.tables.internal.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.merit.dispatch.Spelling;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.headers.Header;
import org.merit.text.Numerals;
import org.merit.text.TableCell;
import org.merit.text.TextException;

/**
 * A table that a program wrote: one header, and a row for each entry. Its columns have fixed names,
 * so nothing is guessed. Capitals and punctuation in those names do not matter.
 */
public final class SystemTable {
  private static final int MOST_TITLE_ROWS = 10;
  private static final int ABSENT = -1;
  private static final int REPEATED = -2;

  private final CellGrid grid;
  private final int headerRow;
  private final List<TableCell> header;
  private final List<SystemRow> rows = new ArrayList<>();
  private final Map<String, Integer> bySqueezedName = new HashMap<>();
  private final Map<String, Integer> asked = new HashMap<>();
  private Optional<Numerals> numerals = Optional.empty();

  /** Finds the header, and refuses a table that has rows but lacks a needed column. */
  public SystemTable(CellGrid grid, List<String> needed) throws InputException {
    this.grid = grid;
    headerRow = headerRow(grid.rows(), needed);
    header = grid.rows().get(headerRow);
    for (int i = 0; i < header.size(); i++) {
      bySqueezedName.merge(Header.squeeze(header.get(i).text()), i, (first, second) -> REPEATED);
    }
    for (List<TableCell> cells : grid.rows().subList(headerRow + 1, grid.rows().size())) {
      if (cells.size() > header.size()
          && !CellGrid.filled(cells.subList(header.size(), cells.size())).isEmpty()) {
        throw new InputException(
            file(),
            cells.get(0).line(),
            "this line has more cells than the header. Put quotation marks around any cell that holds the separator.");
      }
      rows.add(new SystemRow(this, cells));
    }
    for (String name : needed) {
      if (!rows.isEmpty() && !has(name)) {
        throw error(
            "the column \""
                + name
                + "\" is missing."
                + Spelling.suggestion(name, titles())
                + " Add it, or export the system again.");
      }
    }
  }

  /**
   * Skips titles. The header is the first line with the needed columns; where none is needed, the
   * first that starts with "name", or else the first with several cells.
   */
  private static int headerRow(List<List<TableCell>> rows, List<String> needed) {
    List<List<String>> top =
        rows.stream()
            .limit(MOST_TITLE_ROWS)
            .map(row -> row.stream().map(cell -> Header.squeeze(cell.text())).toList())
            .toList();
    if (!needed.isEmpty()) {
      return first(top, row -> row.containsAll(needed.stream().map(Header::squeeze).toList()))
          .orElse(0);
    }
    return first(top, row -> row.get(0).equals("name"))
        .orElse(
            first(top, row -> row.stream().skip(1).anyMatch(cell -> !cell.isEmpty())).orElse(0));
  }

  private static OptionalInt first(List<List<String>> rows, Predicate<List<String>> test) {
    return IntStream.range(0, rows.size()).filter(row -> test.test(rows.get(row))).findFirst();
  }

  public String file() {
    return grid.file();
  }

  public List<SystemRow> rows() {
    return rows;
  }

  /** Returns the header's cells as they are written. */
  public List<String> titles() {
    return header.stream().map(TableCell::text).toList();
  }

  public boolean has(String column) {
    return bySqueezedName.containsKey(Header.squeeze(column));
  }

  /** Returns the names of the columns that were asked for, and that the table lacks. */
  public List<String> missed() {
    return asked.keySet().stream().filter(name -> !has(name)).sorted().toList();
  }

  /** Returns the titles of the columns that nobody has asked for. */
  public List<String> unused() {
    return IntStream.range(0, header.size())
        .filter(i -> !asked.containsValue(i))
        .mapToObj(i -> header.get(i).text())
        .toList();
  }

  /** Returns the same cells for the code that reads unit tables. */
  public Table asTable() {
    return Table.under(grid, headerRow);
  }

  /** Returns the numbers under one of the {@link #titles}, with NaN for an empty cell. */
  public double[] numbers(int column) throws InputException {
    double[] values = new double[rows.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = number(rows.get(row).cell(column), column);
    }
    return values;
  }

  /** Returns a problem with the table as a whole, placed at its header. */
  public InputProblem problem(String message) {
    return new InputProblem(file(), header.get(0).line(), message);
  }

  public InputException error(String message) {
    return new InputException(List.of(problem(message)));
  }

  Optional<SystemRow> firstShortRow() {
    int width =
        titles().lastIndexOf(CellGrid.filled(header).get(CellGrid.filled(header).size() - 1).text())
            + 1;
    return rows.stream().filter(row -> row.cells().size() < width).findFirst();
  }

  /** Returns the position of a column, which is negative if there is none. */
  int index(String column) throws InputException {
    int index =
        asked.computeIfAbsent(
            column, name -> bySqueezedName.getOrDefault(Header.squeeze(name), ABSENT));
    if (index == REPEATED) {
      throw error("there are two columns \"" + column + "\". Keep one.");
    }
    return index;
  }

  /** Reads a cell. It is NaN if it says that there is no value, and may be infinite. */
  double number(TableCell cell, int column) throws InputException {
    String text = cell.text();
    if (isPlain(text) && !grid.separator().equals(";")) {
      return Double.parseDouble(text); // The usual case, kept quick for a year's million cells.
    }
    if (text.matches("(?i)|na|nan|n/a|none|null")) {
      return Double.NaN;
    }
    if (text.matches("(?i)[+-]?inf(inity)?")) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    try {
      return numerals().read(cell);
    } catch (TextException e) {
      throw new InputException(
          file(), e.line(), "column " + header.get(column).quoted() + ": " + e.getMessage());
    }
  }

  private static boolean isPlain(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.') {
        points++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return points <= 1 && text.length() > points && text.length() < 40;
  }

  /** The first column holds names, which say nothing about the decimal mark. */
  private Numerals numerals() {
    if (numerals.isEmpty()) {
      Numerals shown = Numerals.of(rows.stream().flatMap(row -> row.cells().stream().skip(1)));
      numerals = Optional.of(grid.separator().equals(";") ? shown.doubtingPoints() : shown);
    }
    return numerals.get();
  }
}
