package org.merit.formats.tables.internal.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.SourceLines;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.cells.TableNumbers;
import org.merit.formats.tables.internal.columns.Ambiguities;
import org.merit.formats.tables.internal.headers.Header;
import org.merit.formats.tables.internal.headers.UnitOfMeasure;
import org.merit.model.Terms;
import org.merit.model.matrix.TimeSeries;
import org.merit.text.Numerals;
import org.merit.text.TableCell;

/** A sheet with a row for each bus, line, link or store, under any titles. */
final class PartSheet {
  private static final int SEARCHED_ROWS = 30;
  private static final Pattern ABSENT = Pattern.compile("[-–—]");
  private static final Pattern NO_LIMIT =
      Pattern.compile("(?i)n/?a|none|[+-]?inf(inity)?|∞|unlimited");

  private final CellGrid grid;
  private final EClass type;
  private final List<PartColumn> known;
  private final ReadingLog log;

  PartSheet(CellGrid grid, EClass type, ReadingLog log) {
    this.grid = grid;
    this.type = type;
    this.log = log;
    known = PartColumn.of(type);
  }

  /** Returns a part for each row. What cannot be read goes to the log. */
  List<EObject> read(ReadOptions options, SourceLines lines) throws InputException {
    int headerRow = headerRow();
    List<TableCell> titles = grid.rows().get(headerRow);
    Map<PartColumn, Integer> places = places(titles);
    checkColumns(titles, places);
    List<List<TableCell>> body = grid.rows().subList(headerRow + 1, grid.rows().size());
    TableNumbers numbers =
        TableNumbers.ofAll(
            grid,
            places.keySet().stream()
                .filter(PartSheet::isNumber)
                .map(column -> CellGrid.column(body, places.get(column)))
                .toList(),
            options);
    List<EObject> parts = new ArrayList<>();
    for (List<TableCell> row : body) {
      EObject part = EcoreUtil.create(type);
      lines.put(part, row.get(0).line());
      lines.putFile(part, grid.file());
      parts.add(part);
    }
    places.forEach(
        (column, place) ->
            log.attempt(
                () ->
                    readColumn(
                        column, titles.get(place), CellGrid.column(body, place), numbers, parts)));
    return parts;
  }

  /** The first of the rows with the most known headers. */
  private int headerRow() {
    return IntStream.range(0, Math.min(SEARCHED_ROWS, grid.rows().size()))
        .boxed()
        .max(Comparator.comparingInt(row -> places(grid.rows().get(row)).size()))
        .orElseThrow();
  }

  /** Each column's place. A key goes before another word for it: "Name" before "Bus". */
  private Map<PartColumn, Integer> places(List<TableCell> titles) {
    List<Header> headers = titles.stream().map(title -> Header.of(title.text())).toList();
    Map<PartColumn, Integer> places = new LinkedHashMap<>();
    for (PartColumn column : known) {
      IntStream.concat(
              IntStream.range(0, headers.size()).filter(k -> column.isNamed(headers.get(k))),
              IntStream.range(0, headers.size()).filter(k -> column.isAlsoCalled(headers.get(k))))
          .findFirst()
          .ifPresent(place -> places.put(column, place));
    }
    return places;
  }

  private void checkColumns(List<TableCell> titles, Map<PartColumn, Integer> places)
      throws InputException {
    int line = titles.get(0).line();
    List<String> keys = known.stream().map(PartColumn::key).toList();
    List<String> missing =
        known.stream()
            .filter(column -> column.isRequired() && !places.containsKey(column))
            .map(PartColumn::key)
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          grid.file(),
          line,
          "this sheet has no column "
              + String.join(" or ", missing)
              + ". Head its columns with these keys: "
              + String.join(", ", keys)
              + ".");
    }
    int width = grid.rows().stream().mapToInt(List::size).max().orElse(0);
    for (int place = 0; place < width; place++) {
      TableCell title = CellGrid.at(titles, place);
      Header header = Header.of(title.text());
      if (places.containsValue(place)) {
        continue;
      }
      if (known.stream().anyMatch(column -> column.isNamed(header))) {
        log.problem(grid, line, "column " + title.quoted() + " is given twice. Keep one.");
      } else if (CellGrid.column(grid.rows(), place).stream()
          .anyMatch(cell -> cell.line() > line && !cell.isBlank())) {
        log.warning(
            "ignored-columns",
            grid,
            line,
            "column "
                + (title.isBlank() ? place + 1 + ", which has no header," : title.quoted())
                + " is ignored. The columns here are "
                + String.join(", ", keys)
                + ".");
      }
    }
  }

  private void readColumn(
      PartColumn column,
      TableCell title,
      List<TableCell> cells,
      TableNumbers numbers,
      List<EObject> parts)
      throws InputException {
    BigDecimal factor = isNumber(column) ? factor(column, title, cells) : BigDecimal.ONE;
    String subject = "column " + title.quoted();
    for (int row = 0; row < cells.size(); row++) {
      TableCell cell = cells.get(row);
      EObject part = parts.get(row);
      if (!isAbsent(column, cell)) {
        log.attempt(() -> column.set(part, value(column, cell, numbers, factor, subject)));
      }
    }
  }

  private BigDecimal factor(PartColumn column, TableCell title, List<TableCell> cells)
      throws InputException {
    UnitOfMeasure measure = Header.of(title.text()).measure();
    String unit = Terms.unit(column.attribute());
    // A spreadsheet holds what it shows as 98% as 0.98.
    boolean isShare =
        column.isEfficiency()
            && measure.spelling().equals("%")
            && cells.stream().anyMatch(cell -> Numerals.roughly(cell) <= 1);
    if (isShare) {
      throw new InputException(
          grid.file(),
          title.line(),
          "a value of "
              + title.quoted()
              + " is not over 1, so it may be a share already. Head the column "
              + column.key()
              + ", and write 0.98 for 98%.");
    }
    return column
        .factor(measure)
        .orElseThrow(
            () ->
                new InputException(
                    grid.file(),
                    title.line(),
                    "column "
                        + title.quoted()
                        + " cannot be in \""
                        + measure.text()
                        + "\". Give it "
                        + (unit.isEmpty()
                            ? "as a share"
                            : "in " + unit.replace("p.u.", "per unit on base_mva"))
                        + "."));
  }

  private Object value(
      PartColumn column, TableCell cell, TableNumbers numbers, BigDecimal factor, String subject)
      throws InputException {
    if (isNumber(column)) {
      double number = numbers.read(cell, factor, subject);
      return Terms.isSeries(column.attribute()) ? TimeSeries.of(number) : (Object) number;
    }
    if (isText(column)) {
      return CellGrid.name(cell);
    }
    return Ambiguities.flag(cell)
        .orElseThrow(
            () ->
                new InputException(
                    grid.file(),
                    cell.line(),
                    subject
                        + ": "
                        + cell.quoted()
                        + " is neither yes nor no. Write true or false."));
  }

  private static boolean isAbsent(PartColumn column, TableCell cell) {
    return cell.isBlank()
        || !isText(column)
            && !cell.numeric()
            && (ABSENT.matcher(cell.text()).matches()
                || NO_LIMIT.matcher(cell.text()).matches()
                    && column.key().matches(".*limit|angle_.*"));
  }

  private static boolean isText(PartColumn column) {
    return column.attribute().getEType().getInstanceClass() == String.class;
  }

  private static boolean isNumber(PartColumn column) {
    return Terms.isSeries(column.attribute())
        || column.attribute().getEType().getInstanceClass() == double.class;
  }
}
