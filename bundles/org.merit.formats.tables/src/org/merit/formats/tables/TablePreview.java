package org.merit.formats.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.cells.SizeLimit;
import org.merit.formats.tables.internal.columns.Column;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.columns.TableFinder;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.sheets.NetworkSheets;
import org.merit.formats.tables.internal.sheets.SheetIndex;
import org.merit.text.TableCell;

/**
 * How a unit table would be read, for showing before it is imported.
 *
 * @param sheets the sheets of a workbook that are not empty; none for a text file
 * @param sheet the one that is shown; empty for a text file
 * @param transposed whether the file has a column for each unit, so that its rows are shown as
 *     columns
 * @param questions why some columns are in doubt
 */
public record TablePreview(
    List<String> sheets,
    String sheet,
    boolean transposed,
    List<ColumnPreview> columns,
    List<InputProblem> questions) {

  /** What a column is mapped to in order to ignore it. */
  public static final String IGNORE = "-";

  private static final int SAMPLES = 5;

  /**
   * One column.
   *
   * @param header as in the file, and as {@code --map} takes it
   * @param key what it is read as; empty if it is ignored or in doubt
   * @param likely if it is in doubt and its sizes support one reading: that key, or {@link #IGNORE}
   */
  public record ColumnPreview(
      String header,
      List<String> samples,
      Optional<String> key,
      boolean inDoubt,
      Optional<String> likely) {}

  /** Fails only if the file or the sheet cannot be read: doubtful and unknown columns are shown. */
  public static TablePreview of(Path file, ReadOptions options) throws InputException {
    SheetIndex book =
        new SheetIndex(
            file.toString(), CellGrid.readAll(file, file.toString(), options, SizeLimit.ofUnits()));
    CellGrid grid = book.unitSheets(options).get(0);
    Table table = TableFinder.of(grid, options);
    NetworkSheets network = new NetworkSheets(book, options);
    ColumnMeanings mapping = ColumnMeanings.of(table, options, network.format());
    network.claimBusColumn(table, mapping);
    List<ColumnPreview> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      columns.add(
          new ColumnPreview(
              column.title(),
              column.cells().stream().limit(SAMPLES).map(TableCell::text).toList(),
              mapping.keyOf(column).map(ColumnKey::word),
              mapping.isInDoubt(column),
              mapping.likely(column)));
    }
    List<String> sheets =
        book.sheets().stream().map(CellGrid::sheet).filter(name -> !name.isEmpty()).toList();
    return new TablePreview(
        sheets, grid.sheet(), table.transposed(), List.copyOf(columns), mapping.doubts());
  }

  /** The keys that a column can be mapped to, besides {@link #IGNORE}. */
  public static List<String> keys() {
    return ColumnKey.words();
  }
}
