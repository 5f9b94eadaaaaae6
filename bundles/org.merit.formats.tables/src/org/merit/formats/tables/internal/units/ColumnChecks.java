package org.merit.formats.tables.internal.units;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.columns.Column;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.HeatRateCurve;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.columns.Topic;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.headers.UnitOfMeasure;
import org.merit.model.CaseLimits;
import org.merit.text.Numerals;
import org.merit.text.TableCell;

/**
 * Whether a table's columns make a fleet, and what to tell the user about those that are not read.
 */
public record ColumnChecks(Table table, ColumnMeanings mapping, ReadingLog log) {
  private static final List<List<ColumnKey>> RIVALS =
      List.of(
          List.of(ColumnKey.PMIN, ColumnKey.PMIN_PU),
          List.of(ColumnKey.START_MAX, ColumnKey.START_MAX_PU),
          List.of(ColumnKey.STOP_MAX, ColumnKey.STOP_MAX_PU),
          List.of(ColumnKey.COLD_AFTER, ColumnKey.COLD_HOURS),
          List.of(ColumnKey.START_COST, ColumnKey.HOT_COST),
          List.of(ColumnKey.INITIAL, ColumnKey.UP_BEFORE),
          List.of(ColumnKey.INITIAL, ColumnKey.DOWN_BEFORE),
          List.of(ColumnKey.RAMP, ColumnKey.RAMP_PU, ColumnKey.RAMP_UP, ColumnKey.RAMP_UP_PU),
          List.of(ColumnKey.RAMP, ColumnKey.RAMP_PU, ColumnKey.RAMP_DOWN, ColumnKey.RAMP_DOWN_PU),
          List.of(
              ColumnKey.COST_EQUATION, ColumnKey.HEAT_EQUATION, ColumnKey.HEAT_RATE, ColumnKey.C1));

  /** Refuses a mapping that names no key, or no column of this table. */
  public void checkOptions(ReadOptions options, List<Column> elsewhere) {
    options
        .columns()
        .forEach(
            (header, word) -> {
              if (!word.equals(ColumnMeanings.IGNORE) && ColumnMeanings.keyFor(word).isEmpty()) {
                problem(
                    "--map "
                        + header
                        + "="
                        + word
                        + " names no key. The keys are "
                        + String.join(", ", ColumnKey.words())
                        + ", and - to ignore a column.");
              } else if (Stream.concat(mapping.all().stream(), elsewhere.stream())
                  .noneMatch(column -> ColumnMeanings.matches(header, column.title()))) {
                problem(
                    "--map "
                        + header
                        + "="
                        + word
                        + " names no column. The headers are "
                        + IgnoredColumns.quoted(mapping.all())
                        + ".");
              }
            });
  }

  /** Logs every question about the columns, so that they can be asked at once. */
  public void check(boolean costsElsewhere) throws InputException {
    if (!mapping.has(ColumnKey.PMAX)) {
      problem(
          FuelPrices.isIn(table)
              ? "this is a table of fuel prices, not of units. Open the table of units. Give this file with --fuel-prices."
              : "no column holds the units' largest output. The headers are "
                  + IgnoredColumns.quoted(table.columns())
                  + ". Head one pmax. Or give --map HEADER=pmax.");
      if (FuelPrices.isIn(table) || table.columns().stream().allMatch(mapping::isOpen)) {
        log.stopAtProblems();
      }
    }
    checkRows();
    mapping.doubts().forEach(log::problem);
    checkRepeats();
    if (!costsElsewhere) {
      checkFuelRows();
    }
    List<Column> curve = new HeatRateCurve(table).columns();
    List<Column> unread =
        mapping.all().stream()
            .filter(column -> mapping.keyOf(column).isEmpty() && !curve.contains(column))
            .toList();
    if (!costsElsewhere && curve.isEmpty() && !mapping.proposes(ColumnKey.C1)) {
      checkCost();
    }
    checkMinimum(unread.stream().filter(mapping::isOpen).filter(this::couldBeMinimum).toList());
    new IgnoredColumns(table, mapping, log).report(unread);
  }

  private void checkCost() {
    if (!mapping.has(
        ColumnKey.C0,
        ColumnKey.C1,
        ColumnKey.C2,
        ColumnKey.C3,
        ColumnKey.POINTS,
        ColumnKey.COST_EQUATION,
        ColumnKey.HEAT_EQUATION,
        ColumnKey.HEAT_RATE,
        ColumnKey.VOM)) {
      problem(
          "no column holds a cost. The headers are "
              + IgnoredColumns.quoted(table.columns())
              + ". Head the constant, linear and quadratic cost c0, c1 and c2. Or give --map HEADER=c1 and so on.");
    }
  }

  /** Hours, money and numbers above a unit's capacity are no minimum output. */
  private boolean couldBeMinimum(Column column) {
    UnitOfMeasure measure = column.header().measure();
    boolean isPower =
        measure.factorFor(ColumnKey.PMIN).or(() -> measure.factorFor(ColumnKey.PMIN_PU)).isPresent()
            || !measure.isKnown() && !measure.spelling().matches("hs?|mins?");
    boolean fits =
        !measure.spelling().isEmpty()
            || mapping
                .column(ColumnKey.PMAX)
                .filter(most -> column.largest() > most.largest())
                .isEmpty();
    return column.magnitudes().length > 0
        && isPower
        && fits
        && Topic.of(column).filter(topic -> topic != Topic.LIMIT).isEmpty();
  }

  private void checkRows() {
    if (table.size() == 0) {
      problem("there are headers but no units. Add a row for each unit.");
    } else if (table.size() > CaseLimits.UNITS) {
      problem("the table is over the limit of 100,000 units. Split it, or merge like units.");
    }
    for (List<TableCell> row : table.overlong()) {
      log.problem(
          table.grid(),
          row.get(0).line(),
          "this line has more cells than the header. "
              + (table.grid().separator().equals(" ")
                  ? "Between spaces, every column needs a header and every cell a value, so write out the zeros; put quotation marks around a name that has a space."
                  : "Put quotation marks around a cell that holds the separator, as a decimal comma or a list of zones may."));
    }
    table.shortLines().stream()
        .limit(1)
        .forEach(
            line ->
                log.warning(
                    "short-row",
                    table.grid(),
                    line,
                    "this line has fewer cells than the header ("
                        + table.shortLines().size()
                        + " in all). Its last cells are taken as blank; check that none is missing before them."));
    table
        .skipped()
        .forEach(
            cell ->
                log.warning(
                    "skipped-row",
                    table.grid(),
                    cell.line(),
                    cell.quoted() + " has no numbers, and is skipped as a remark."));
  }

  /**
   * Rows that carry on from the last one's pmax, with no name of their own, are one unit's fuels.
   */
  private void checkFuelRows() {
    if (table.column("fuel(type|no)?").isEmpty()
        || !mapping.has(ColumnKey.NAME)
        || !mapping.has(ColumnKey.PMIN)
        || !mapping.has(ColumnKey.PMAX)) {
      return;
    }
    List<TableCell> names = mapping.columns(ColumnKey.NAME).get(0).cells();
    IntStream.range(1, table.size())
        .filter(
            row ->
                names.get(row).isBlank() || names.get(row).text().equals(names.get(row - 1).text()))
        .filter(
            row ->
                Numerals.roughly(mapping.columns(ColumnKey.PMIN).get(0).cells().get(row))
                    == Numerals.roughly(
                        mapping.columns(ColumnKey.PMAX).get(0).cells().get(row - 1)))
        .findFirst()
        .ifPresent(
            row ->
                log.problem(
                    table.grid(),
                    names.get(row).line(),
                    "this row starts where the one above ends and has no name of its own, so they look like the fuels of one unit. Put such rows on a sheet \"fuels\" of a workbook, beside a sheet \"units\". If they are separate units, name each."));
  }

  private void checkRepeats() {
    if (Stream.of(ColumnKey.PMAX, ColumnKey.PMIN)
        .allMatch(
            key ->
                mapping.columns(key).size() > 1
                    && mapping
                        .columns(key)
                        .get(0)
                        .title()
                        .equals(mapping.columns(key).get(1).title()))) {
      problem(
          "the headers are repeated, as in a table that is printed in two halves. Move the second half under the first.");
      return;
    }
    Stream.concat(
            Stream.of(ColumnKey.values()).map(List::of),
            RIVALS.stream().filter(keys -> keys.stream().filter(mapping::has).count() > 1))
        .map(keys -> keys.stream().flatMap(key -> mapping.columns(key).stream()).toList())
        .filter(columns -> columns.size() > 1)
        .distinct()
        .forEach(
            columns ->
                problem(
                    "columns "
                        + IgnoredColumns.quoted(columns)
                        + " give the same thing. Remove one. Or ignore it, as with  "
                        + columns.get(1).option(ColumnMeanings.IGNORE)
                        + "."));
  }

  private void checkMinimum(List<Column> candidates) {
    if (mapping.has(ColumnKey.PMIN, ColumnKey.PMIN_PU) || Pypsa.isIn(table)) {
      return;
    }
    if (candidates.isEmpty()) {
      log.warning(
          "no-minimum",
          table.grid(),
          table.headerLine(),
          "there is no pmin column, so every unit may run down to 0 MW.");
    } else {
      problem(
          "no column is known to hold the units' least output, but it could be one of "
              + IgnoredColumns.quoted(candidates)
              + ". If so, give --map HEADER=pmin. If it is 0 for all, ignore those with --map HEADER=-.");
    }
  }

  private void problem(String message) {
    log.problem(table.grid(), table.headerLine(), message);
  }
}
