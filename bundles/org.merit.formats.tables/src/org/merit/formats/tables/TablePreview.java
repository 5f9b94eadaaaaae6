package org.merit.formats.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.internal.Book;
import org.merit.formats.tables.internal.Column;
import org.merit.formats.tables.internal.Key;
import org.merit.formats.tables.internal.Layout;
import org.merit.formats.tables.internal.Mapping;
import org.merit.formats.tables.internal.Table;

/**
 * How a unit table would be read, for showing before it is imported.
 *
 * @param sheets the sheets of a workbook that are not empty; none for a text file
 * @param sheet the one that is shown; empty for a text file
 * @param transposed whether the file has a column for each unit, so that its rows are shown as
 *     columns
 */
public record TablePreview(
    List<String> sheets, String sheet, boolean transposed, List<ColumnPreview> columns) {

  /** What a column is mapped to in order to ignore it. */
  public static final String IGNORE = "-";

  private static final int SAMPLES = 5;

  /**
   * One column.
   *
   * @param header as in the file, and as {@code --map} takes it
   * @param key what it is read as; empty if it is ignored or in doubt
   * @param likely present only if it is in doubt: the likely key, or {@link #IGNORE}
   */
  public record ColumnPreview(
      String header, List<String> samples, Optional<String> key, Optional<String> likely) {}

  /** Fails only if the file or the sheet cannot be read: doubtful and unknown columns are shown. */
  public static TablePreview of(Path file, ReadOptions options) throws InputException {
    Book book = new Book(file.toString(), Grid.readAll(file, file.toString(), options));
    Grid grid = book.unitSheets(options).get(0);
    Table table = Layout.of(grid, options);
    Mapping mapping = Mapping.of(table, options);
    List<ColumnPreview> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      columns.add(
          new ColumnPreview(
              column.title(),
              column.cells().stream().limit(SAMPLES).map(Cell::text).toList(),
              mapping.keyOf(column).map(Key::word),
              mapping.likely(column)));
    }
    List<String> sheets =
        book.sheets().stream().map(Grid::sheet).filter(name -> !name.isEmpty()).toList();
    return new TablePreview(sheets, grid.sheet(), table.transposed(), List.copyOf(columns));
  }

  /** The keys that a column can be mapped to, besides {@link #IGNORE}. */
  public static List<String> keys() {
    return Key.words();
  }
}
