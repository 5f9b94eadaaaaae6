package org.merit.formats.tables.internal.sheets;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.cells.TableNumbers;
import org.merit.formats.tables.internal.headers.UnitOfMeasure;
import org.merit.formats.tables.internal.time.TimeRole;
import org.merit.model.SeriesSlot;
import org.merit.model.SeriesTitles;
import org.merit.model.Terms;
import org.merit.model.cases.DispatchCase;
import org.merit.model.matrix.TimeSeries;
import org.merit.text.Numerals;
import org.merit.text.TableCell;

/**
 * The sheet of the series that are lists: a row for each period, and a column for each series,
 * headed as "reserve" or "Wind.available".
 */
final class SeriesSheet {
  private final CellGrid grid;
  private final SeriesTitles titles;
  private final int headerRow;

  SeriesSheet(CellGrid grid, DispatchCase model) {
    this.grid = grid;
    titles = new SeriesTitles(model);
    headerRow =
        (int)
            grid.rows().stream()
                .takeWhile(row -> row.stream().noneMatch(cell -> !cell.numeric() && isSeries(cell)))
                .count();
  }

  /** The headers that name a series. */
  List<TableCell> headers() {
    return headerRow < grid.rows().size()
        ? grid.rows().get(headerRow).stream().filter(this::isSeries).toList()
        : List.of();
  }

  void read(ReadOptions options, ReadingLog log) {
    List<TableCell> header = grid.rows().get(headerRow);
    List<List<TableCell>> body = grid.rows().subList(headerRow + 1, grid.rows().size());
    for (int i = 0; i < header.size(); i++) {
      int place = i;
      TableCell title = header.get(i);
      List<TableCell> cells = body.stream().map(row -> CellGrid.at(row, place)).toList();
      if (isSeries(title)) {
        log.attempt(() -> readSeries(title, cells, options));
      } else if (TimeRole.ofHeader(title.text()).isPresent()) {
        log.attempt(() -> checkOrder(cells));
      } else if (!CellGrid.filled(cells).isEmpty()) {
        log.warning(
            "ignored-columns",
            grid,
            title.line(),
            "column " + title.quoted() + " is ignored. " + titles.advice());
      }
    }
  }

  /** What turns values in a unit of measure into those of an attribute. */
  static BigDecimal factor(
      CellGrid grid, TableCell title, UnitOfMeasure measure, EAttribute attribute)
      throws InputException {
    return measure
        .factorFor(attribute)
        .orElseThrow(
            () ->
                new InputException(
                    grid.file(),
                    title.line(),
                    title.quoted()
                        + " cannot be in \""
                        + measure.text()
                        + "\". Give it in "
                        + Terms.unit(attribute)
                        + "."));
  }

  private boolean isSeries(TableCell title) {
    return titles.endsInKey(SeriesTitles.withoutUnit(title.text()));
  }

  private void readSeries(TableCell title, List<TableCell> column, ReadOptions options)
      throws InputException {
    SeriesSlot slot =
        titles
            .find(SeriesTitles.withoutUnit(title.text()))
            .orElseThrow(
                () ->
                    new InputException(
                        grid.file(),
                        title.line(),
                        "column "
                            + title.quoted()
                            + unknownOwner(SeriesTitles.withoutUnit(title.text()))
                            + titles.advice()));
    if (slot.owner().eIsSet(slot.attribute())) {
      throw new InputException(
          grid.file(),
          title.line(),
          title.quoted() + " is given twice, here and in another column or sheet. Keep one.");
    }
    String inBrackets = title.text().substring(SeriesTitles.withoutUnit(title.text()).length());
    BigDecimal factor =
        factor(
            grid,
            title,
            UnitOfMeasure.of(inBrackets.replaceAll("^\\s*.|.$", "")),
            slot.attribute());
    TableNumbers numerals = TableNumbers.of(grid, column, options);
    double[] values = new double[column.size()];
    for (int period = 0; period < values.length; period++) {
      TableCell cell = column.get(period);
      if (cell.isBlank()) {
        throw new InputException(
            grid.file(),
            cell.line(),
            "column "
                + title.quoted()
                + " has no value for period "
                + (period + 1)
                + ". Fill in the gap.");
      }
      values[period] = numerals.read(cell, factor, "column " + title.quoted());
    }
    slot.set(TimeSeries.ofList(values));
  }

  /** Rows that were sorted by another column would no longer match those of the demand. */
  private void checkOrder(List<TableCell> numbers) throws InputException {
    double[] periods = numbers.stream().mapToDouble(Numerals::roughly).toArray();
    boolean counts =
        Arrays.stream(periods).allMatch(period -> period == Math.rint(period))
            && Arrays.stream(periods).distinct().count() == periods.length;
    for (int i = 1; counts && i < periods.length; i++) {
      if (periods[i] < periods[i - 1]) {
        throw new InputException(
            grid.file(),
            numbers.get(i).line(),
            "period "
                + numbers.get(i).quoted()
                + " follows "
                + numbers.get(i - 1).quoted()
                + ". Sort the rows by period.");
      }
    }
  }

  private String unknownOwner(String title) {
    if (titles.namesStore(title)) {
      return " names no store of the sheet \"storage\". ";
    }
    return titles.namesBus(title)
        ? " names no bus of the sheet of buses. "
        : " names no unit of the sheet of units. ";
  }
}
