package org.merit.formats.tables.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merit.formats.InputProblem;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.headers.Header;
import org.merit.text.TableCell;

/**
 * The columns that were found in a grid.
 *
 * @param settings labelled cells outside the table, such as a demand, each as a column of one cell
 * @param skipped the first cell of each row after the header that is no entry
 * @param overlong the lines with more cells than the header
 * @param shortLines the numbers of those with fewer
 */
public record Table(
    CellGrid grid,
    boolean transposed,
    List<Column> columns,
    List<Column> settings,
    List<TableCell> skipped,
    List<List<TableCell>> overlong,
    List<Integer> shortLines) {
  /** Takes a row as the header, and every row below it as an entry. */
  public static Table under(CellGrid grid, int headerRow) {
    List<TableCell> titles = grid.rows().get(headerRow);
    List<List<TableCell>> entries = grid.rows().subList(headerRow + 1, grid.rows().size());
    List<Column> columns =
        IntStream.range(0, titles.size())
            .mapToObj(
                i ->
                    new Column(
                        titles.get(i),
                        Header.of(titles.get(i).text()),
                        CellGrid.column(entries, i)))
            .toList();
    return new Table(grid, false, columns, List.of(), List.of(), List.of(), List.of());
  }

  /** The number of entries. */
  public int size() {
    return columns.isEmpty() ? 0 : columns.get(0).cells().size();
  }

  public Table without(Column other) {
    return new Table(
        grid,
        transposed,
        columns.stream().filter(column -> column != other).toList(),
        settings,
        skipped,
        overlong,
        shortLines);
  }

  public int headerLine() {
    return columns.isEmpty() ? InputProblem.NO_LINE : columns.get(0).line();
  }

  public Optional<Column> column(String stems) {
    return columns.stream().filter(column -> column.header().stem().matches(stems)).findFirst();
  }
}
