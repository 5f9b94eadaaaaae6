package org.merit.formats.tables.internal.cells;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.text.Separators;
import org.merit.text.TableCell;

/**
 * The cells of a text table or of one sheet. Empty rows are left out, and rows may differ in
 * length.
 *
 * @param file what messages call it, such as {@code fleet.xlsx[units]}
 * @param sheet the name of the sheet; empty for a text file
 * @param separator what parts the cells of a text file; empty for a sheet
 * @param isGuessed whether the code page of a text file is a guess
 */
public record CellGrid(
    String file, String sheet, String separator, List<List<TableCell>> rows, boolean isGuessed) {
  public CellGrid(String file, String sheet, String separator, List<List<TableCell>> rows) {
    this(file, sheet, separator, rows, false);
  }

  /** The sheets of a workbook that are not empty, or the one table of a text file. */
  public static List<CellGrid> readAll(Path file, String shownName, ReadOptions options)
      throws InputException {
    return readAll(file, shownName, options, SizeLimit.ofRows());
  }

  /** The same with a limit for a text file. The format itself limits a sheet's rows. */
  public static List<CellGrid> readAll(
      Path file, String shownName, ReadOptions options, SizeLimit limit) throws InputException {
    return WorkbookFile.isOne(file, shownName)
        ? WorkbookFile.read(file, shownName)
        : List.of(DelimitedText.read(file, shownName, options, limit));
  }

  /** A text table that a program wrote. Its names may hold spaces, and it may have no number. */
  public static CellGrid readExport(Path file, String shownName, ReadOptions options)
      throws InputException {
    return DelimitedText.read(file, shownName, options, SizeLimit.ofRows(), Separators::ofHeader);
  }

  /** The cell at a place in a row, blank if the row ends before it. */
  public static TableCell at(List<TableCell> row, int column) {
    return column < row.size() ? row.get(column) : new TableCell("", false, row.get(0).line());
  }

  /** A cell as a name. Some programs store the number 7 as 7.0, and it must match the text "7". */
  public static String name(TableCell cell) {
    return cell.numeric() ? cell.text().replaceFirst("\\.0+$", "") : cell.text();
  }

  /** The cells of a row that hold something. */
  public static List<TableCell> filled(List<TableCell> row) {
    return row.stream().filter(cell -> !cell.isBlank()).toList();
  }

  /** A column of some rows, as a view: copies of all the columns would undo the rows' packing. */
  public static List<TableCell> column(List<List<TableCell>> rows, int column) {
    return view(rows.size(), row -> at(rows.get(row), column));
  }

  /** Cells that are looked up when they are asked for. */
  public static List<TableCell> view(int size, IntFunction<TableCell> cell) {
    return new AbstractList<>() {
      @Override
      public TableCell get(int index) {
        return cell.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
