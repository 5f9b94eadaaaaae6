package org.merit.formats.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.Cell;
import org.merit.formats.tables.Grid;
import org.merit.formats.tables.Numerals;

/** Finds the table in a grid: under any titles, with a row or a column for each unit. */
public final class Layout {
  private static final int SEARCHED_ROWS = 100;
  private static final int SEARCHED_COLUMNS = 4;
  private static final int SEARCHED_CELLS = 300;

  private final Grid grid;
  private final ReadOptions options;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final List<Column> settings = new ArrayList<>();
  private final List<Cell> skipped = new ArrayList<>();

  private Layout(Grid grid, ReadOptions options) {
    this.grid = grid;
    this.options = options;
    for (List<Cell> row : grid.rows()) {
      Optional<Column> setting = setting(Grid.filled(row));
      setting.ifPresentOrElse(settings::add, () -> rows.add(row));
    }
  }

  public static Table of(Grid grid, ReadOptions options) {
    return new Layout(grid, options).table(true);
  }

  /** For a table that always has a row for each entry. */
  static Table upright(Grid grid) {
    return new Layout(grid, ReadOptions.NONE).table(false);
  }

  static boolean hasHeaders(Grid grid, ReadOptions options) {
    return of(grid, options).columns().stream()
            .filter(column -> isKnown(column.title(), options))
            .count()
        > 2;
  }

  /** A row such as "Total demand:", 1320 and perhaps "MW". */
  private static Optional<Column> setting(List<Cell> cells) {
    if (cells.size() < 2 || cells.size() > 3 || !Numerals.isNumber(cells.get(1))) {
      return Optional.empty();
    }
    Header header = Header.of(cells.get(0).text());
    if (cells.size() == 3) {
      header = new Header(header.stem(), Measure.of(cells.get(2).text()));
    }
    boolean isOne =
        header.key().filter(Set.of(Key.DEMAND, Key.LOSS_MW)::contains).isPresent()
            && (cells.size() == 2 || header.measure().isKnown());
    return isOne
        ? Optional.of(new Column(cells.get(0), header, List.of(cells.get(1))))
        : Optional.empty();
  }

  /** Units may be called A, B and C, so the line that names pmax decides before the count does. */
  private boolean isTransposed(List<Cell> across, List<Cell> down) {
    if (namesMaximum(across) && known(across) > 1) {
      return false;
    }
    return known(down) > (namesMaximum(down) ? 1 : Math.max(2, known(across)));
  }

  private boolean namesMaximum(List<Cell> line) {
    return line.stream()
        .limit(SEARCHED_CELLS)
        .anyMatch(
            cell ->
                Mapping.chosen(cell.text(), options)
                    .map(Mapping::keyFor)
                    .orElseGet(() -> Header.of(cell.text()).key())
                    .equals(Optional.of(Key.PMAX)));
  }

  private Table table(boolean mayTurn) {
    if (rows.isEmpty()) {
      return new Table(grid, false, List.of(), settings, skipped, List.of(), List.of());
    }
    List<List<Cell>> top = rows.subList(0, Math.min(rows.size(), SEARCHED_ROWS));
    int across = best(top);
    List<List<Cell>> left =
        IntStream.range(0, SEARCHED_COLUMNS).mapToObj(i -> slice(top, i)).toList();
    int down = best(left);
    if (mayTurn && isTransposed(top.get(across), left.get(down))) {
      return transposed(down);
    }
    List<Cell> titles = rows.get(across);
    List<List<Cell>> entries = entries(titles, rows.subList(across + 1, rows.size()));
    int width =
        grid.separator().isEmpty() ? Math.max(titles.size(), width(entries)) : titles.size();
    List<List<Cell>> overlong =
        entries.stream()
            .filter(row -> row.stream().skip(width).anyMatch(cell -> !cell.isBlank()))
            .toList();
    List<Integer> shortLines =
        entries.stream()
            .filter(
                row ->
                    !grid.separator().isEmpty()
                        && titles.stream().skip(row.size()).anyMatch(title -> !title.isBlank()))
            .map(row -> row.get(0).line())
            .toList();
    return new Table(
        grid, false, columns(titles, entries, width), settings, skipped, overlong, shortLines);
  }

  private Table transposed(int labels) {
    List<List<Cell>> fields =
        rows.stream()
            .filter(
                row ->
                    Grid.filled(row).size() > 1
                        || Grid.at(row, labels).isBlank()
                        || isKnown(Grid.at(row, labels).text(), options))
            .toList();
    List<List<Cell>> entries =
        IntStream.range(labels + 1, width(fields))
            .mapToObj(i -> slice(fields, i))
            .filter(entry -> !Grid.filled(entry).isEmpty())
            .toList();
    return new Table(
        grid,
        true,
        columns(slice(fields, labels), entries, fields.size()),
        settings,
        skipped,
        List.of(),
        List.of());
  }

  /** Leaves out repeated headers, comments, and footnotes under the last entry. */
  private List<List<Cell>> entries(List<Cell> titles, List<List<Cell>> below) {
    int end = below.size();
    while (end > 0 && isRemark(below.get(end - 1))) {
      end--;
    }
    List<String> header = titles.stream().map(Cell::text).toList();
    List<List<Cell>> entries = new ArrayList<>();
    for (int i = 0; i < below.size(); i++) {
      List<Cell> row = below.get(i);
      if (i >= end || row.get(0).text().startsWith("#") && isRemark(row)) {
        skipped.add(Grid.filled(row).get(0));
      } else if (!row.stream().map(Cell::text).toList().equals(header)) {
        entries.add(row);
      }
    }
    return entries;
  }

  private static boolean isRemark(List<Cell> row) {
    return Grid.filled(row).size() < 3 && row.stream().noneMatch(Numerals::isNumber);
  }

  private static List<Column> columns(List<Cell> titles, List<List<Cell>> all, int width) {
    boolean measures = all.size() > 1 && isMeasures(all.get(0));
    List<List<Cell>> entries = measures ? all.subList(1, all.size()) : all;
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      Cell title = Grid.at(titles, i);
      Header header = Header.of(title.text());
      if (measures && !Grid.at(all.get(0), i).isBlank()) {
        header = new Header(header.stem(), Measure.of(Grid.at(all.get(0), i).text()));
      }
      int place = i;
      if (!title.isBlank()) {
        columns.add(new Column(title, header, slice(entries, i)));
      } else if (entries.stream()
          .anyMatch(row -> place < row.size() && !row.get(place).isBlank())) {
        columns.add(
            new Column(Cell.of("column " + (i + 1), title.line()), header, slice(entries, i)));
      }
    }
    return columns;
  }

  /**
   * A line such as ", MW, MW, $/h". A unit whose cost is an equation still has numbers for its
   * limits.
   */
  private static boolean isMeasures(List<Cell> line) {
    return line.stream().noneMatch(Numerals::isNumber)
        && (line.stream().anyMatch(cell -> Measure.of(cell.text()).isKnown())
            || Grid.filled(line).stream()
                .allMatch(cell -> cell.text().matches("[-–—]+|[(\\[].*[)\\]]")));
  }

  /** The first line with the most known headers, and among those with the most words. */
  private int best(List<List<Cell>> lines) {
    int best = 0;
    long most = -1;
    for (int i = 0; i < lines.size(); i++) {
      long words =
          Grid.filled(lines.get(i)).stream().filter(cell -> !Numerals.isNumber(cell)).count();
      long score = known(lines.get(i)) * SEARCHED_CELLS + words;
      if (score > most) {
        most = score;
        best = i;
      }
    }
    return best;
  }

  private long known(List<Cell> line) {
    return line.stream()
        .limit(SEARCHED_CELLS)
        .filter(cell -> !Numerals.isNumber(cell))
        .map(Cell::text)
        .distinct()
        .filter(text -> isKnown(text, options))
        .count();
  }

  private static boolean isKnown(String title, ReadOptions options) {
    Header header = Header.of(title);
    return header.key().isPresent()
        || Coefficients.isVague(header.stem())
        || Mapping.chosen(title, options).isPresent();
  }

  private static int width(List<List<Cell>> rows) {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  private static List<Cell> slice(List<List<Cell>> rows, int column) {
    return rows.stream().map(row -> Grid.at(row, column)).toList();
  }
}
