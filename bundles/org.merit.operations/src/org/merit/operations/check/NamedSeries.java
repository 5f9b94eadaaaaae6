package org.merit.operations.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.formats.InputException;
import org.merit.formats.text.Json;

/**
 * The columns and rows of a table that are headed by a decision's name, such as "shed", and the
 * table without them.
 */
final class NamedSeries {
  /** A heading, with its one cell for each period, which may be empty. */
  record Found(Cell heading, List<Cell> periods) {}

  private final String file;
  private final DispatchProblem problem;
  private final UnitNames names;
  private final List<List<Cell>> rows;

  NamedSeries(String file, List<List<Cell>> rows, DispatchProblem problem) {
    this.file = file;
    this.rows = new ArrayList<>(rows);
    this.problem = problem;
    names = new UnitNames(problem);
  }

  /** Returns the table without what has been taken. */
  List<List<Cell>> rest() {
    return rows;
  }

  /**
   * Takes out the series with such headings. A unit that has the same name is not taken for one.
   */
  List<Found> take(Predicate<Cell> isHeading) throws InputException {
    List<Found> found = new ArrayList<>();
    // Under such a header every row is a unit's, and no heading is a unit's name.
    boolean unitRows = !rows.isEmpty() && UnitRows.isHeader(rows.get(0));
    boolean headerOnly = unitRows && UnitRows.periodColumn(rows.get(0)) >= 0;
    for (int k = 0; k < (headerOnly ? 1 : rows.size()); ) {
      List<Cell> row = rows.get(k);
      boolean headings = unitRows && k == 0;
      int[] places =
          IntStream.range(0, row.size())
              .filter(column -> isHeading.test(row.get(column)))
              .filter(column -> headings || names.place(row.get(column)) < 0)
              .toArray();
      if (places.length > 0 && hasFigures(row, names)) {
        found.add(
            new Found(
                row.get(places[0]),
                row.stream().skip(places[0] + 1L).filter(cell -> !cell.text().isEmpty()).toList()));
        rows.remove(k);
      } else {
        found.addAll(columns(k++, places));
      }
    }
    return found;
  }

  private static boolean hasFigures(List<Cell> row, UnitNames names) {
    List<Cell> numbers = row.stream().filter(Cell::isNumber).toList();
    // Units may be called 1, 2, 3; a header then has them before the quantity's name.
    return numbers.stream().anyMatch(cell -> names.place(cell) < 0)
        || (!numbers.isEmpty() && row.get(row.size() - 1).isNumber());
  }

  private List<Found> columns(int header, int[] places) throws InputException {
    List<Found> found = new ArrayList<>();
    if (places.length == 0) {
      return found;
    }
    Map<Double, List<List<Cell>>> periods = byPeriod(header);
    BitSet taken = new BitSet();
    for (int place : places) {
      Cell heading = rows.get(header).get(place);
      List<Cell> cells = new ArrayList<>();
      for (List<List<Cell>> period : periods.values()) {
        Cell cell = OutputTable.cell(period.get(0), place);
        for (List<Cell> row : period) {
          cell = agreed(file, cell, OutputTable.cell(row, place), heading);
        }
        cells.add(cell);
      }
      found.add(new Found(heading, cells));
      taken.set(place);
    }
    rows.subList(header, rows.size()).replaceAll(row -> without(row, taken));
    return found;
  }

  /** Rows are periods, unless a column numbers those or there is only one. */
  private Map<Double, List<List<Cell>>> byPeriod(int header) {
    int numbers =
        UnitRows.isHeader(rows.get(header)) ? UnitRows.periodColumn(rows.get(header)) : -1;
    Map<Double, List<List<Cell>>> periods = new TreeMap<>();
    for (List<Cell> row : rows.subList(header + 1, rows.size())) {
      if (row.stream().anyMatch(Cell::isNumber)) {
        double period = problem.periods() == 1 ? 0 : periods.size();
        if (numbers >= 0 && OutputTable.cell(row, numbers).isNumber()) {
          period = OutputTable.cell(row, numbers).count();
        }
        periods.computeIfAbsent(period, key -> new ArrayList<>()).add(row);
      }
    }
    return periods;
  }

  /** A period's figure may stand in one of its rows, or be repeated in several. */
  private static Cell agreed(String file, Cell earlier, Cell cell, Cell title)
      throws InputException {
    if (earlier.text().isEmpty() || cell.text().isEmpty()) {
      return cell.text().isEmpty() ? earlier : cell;
    }
    if (!earlier.text().equals(cell.text())) {
      throw new InputException(
          file,
          cell.line(),
          Json.quote(title.text())
              + " differs from that on line "
              + earlier.line()
              + ". It is one figure for a whole period: give it in one of the period's rows, and leave the others empty.");
    }
    return earlier;
  }

  static List<Cell> without(List<Cell> row, BitSet columns) {
    List<Cell> rest =
        IntStream.range(0, row.size())
            .filter(column -> !columns.get(column))
            .mapToObj(row::get)
            .toList();
    return rest.isEmpty() ? List.of(new Cell("", row.get(0).line())) : rest;
  }
}
