package org.merit.formats.tables.internal.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.text.TableCell;

/** Headers that mean one thing in some sources and another in others, told apart by their cells. */
public final class Ambiguities {
  private static final Pattern YES =
      Pattern.compile("(?i)1([.,]0*)?|true|yes|y|on|in|online|in service|wahr|ja|vrai|oui");
  private static final Pattern NO =
      Pattern.compile(
          "(?i)0([.,]0*)?|false|no|n|off|out|offline|out of service|falsch|nein|faux|non");

  private Ambiguities() {}

  public static Optional<Boolean> flag(TableCell cell) {
    if (YES.matcher(cell.text()).matches()) {
      return Optional.of(true);
    }
    return NO.matcher(cell.text()).matches() ? Optional.of(false) : Optional.empty();
  }

  static void settle(Table table, ColumnMeanings mapping) {
    names(table, mapping);
    // A zone is also a part of a network, and DR also demand response.
    mapping.columns(ColumnKey.ZONES).stream()
        .filter(
            column ->
                !mapping.isChosen(column)
                    && column.header().stem().equals("zone")
                    && column.cells().stream()
                        .noneMatch(cell -> cell.text().matches(".*\\d\\D+\\d.*")))
        .forEach(mapping::drop);
    mapping.columns(ColumnKey.RAMP_DOWN).stream()
        .filter(
            column ->
                !mapping.isChosen(column)
                    && column.header().stem().equals("dr")
                    && !mapping.has(ColumnKey.RAMP_UP))
        .forEach(mapping::drop);
    mapping
        .presumed(ColumnKey.IN_SERVICE)
        .filter(
            column ->
                column.header().stem().equals("status")
                    && CellGrid.filled(column.cells()).stream()
                        .anyMatch(cell -> flag(cell).isEmpty()))
        .ifPresent(
            column ->
                mapping.doubt(
                    column,
                    column.magnitudes().length > 0
                        ? ColumnMeanings.IGNORE
                        : ColumnMeanings.NO_PROPOSAL,
                    "column "
                        + column.quoted()
                        + (column.magnitudes().length > 0
                            ? " holds more than on and off, perhaps the hours that a unit has run. Correct it, or ignore it. To read it as those hours, add --with commitment."
                            : " holds other words than on and off. Write on or off for each unit, or ignore it (-) if all of them can run.")));

    prices(table, mapping);
  }

  /**
   * Keeps the best of several naming columns, or takes a first column of words that has no header.
   */
  private static void names(Table table, ColumnMeanings mapping) {
    mapping.columns(ColumnKey.NAME).stream()
        .filter(column -> !mapping.isChosen(column))
        .sorted(Comparator.comparingInt(column -> ColumnKey.NAME.rank(column.header().stem())))
        .skip(1)
        .forEach(mapping::drop);
    table.columns().stream()
        .limit(1)
        .filter(
            column ->
                !mapping.has(ColumnKey.NAME)
                    && mapping.isOpen(column)
                    && column.header().stem().isEmpty()
                    && column.magnitudes().length == 0)
        .forEach(column -> mapping.assign(column, ColumnKey.NAME));
  }

  private static void prices(Table table, ColumnMeanings mapping) {
    List<Column> terms =
        table.columns().stream()
            .filter(
                column ->
                    mapping
                            .keyOf(column)
                            .filter(
                                key ->
                                    ColumnKey.COEFFICIENTS.contains(key)
                                        || key == ColumnKey.COST_EQUATION)
                            .isPresent()
                        || Coefficients.isVague(column.header().stem()))
            .toList();
    boolean heat =
        mapping.has(ColumnKey.HEAT_RATE, ColumnKey.HEAT_EQUATION) || HeatRateCurve.isIn(table);
    table
        .column("cost|custo|costo|coste|kosten|price")
        .filter(mapping::isOpen)
        .filter(column -> !heat)
        .ifPresent(
            column -> {
              if (terms.isEmpty()
                  && column.header().measure().coefficient().equals(Optional.of(ColumnKey.C1))) {
                mapping.assign(column, ColumnKey.C1);
              } else {
                mapping.doubt(
                    column,
                    terms.isEmpty() ? "c1" : "cost_factor",
                    "column "
                        + column.quoted()
                        + " may be a cost per MWh (c1), a multiplier of the cost (cost_factor) or something else (-).");
              }
            });
    if (!heat) {
      fuelPrice(terms, mapping);
      efficiency(table, terms, mapping);
    }
  }

  private static void efficiency(Table table, List<Column> terms, ColumnMeanings mapping) {
    if (terms.isEmpty() && table.column("efficiency|eff|eta").isPresent()) {
      table
          .column("fuel(cost|price)")
          .filter(mapping::isInDoubt)
          .ifPresent(
              column ->
                  mapping.doubt(
                      column,
                      ColumnMeanings.NO_PROPOSAL,
                      "column "
                          + column.quoted()
                          + " may be the price of fuel, which must be divided by the efficiency. Add a column c1 with that quotient, and ignore this one (-); or it is the cost per MWh of output already (c1)."));
    }
  }

  private static void fuelPrice(List<Column> terms, ColumnMeanings mapping) {
    if (terms.stream().noneMatch(column -> column.header().measure().isHeat())) {
      boolean money = terms.stream().anyMatch(column -> column.header().measure().isMoney());
      mapping.presumed(ColumnKey.FUEL).ifPresent(mapping::drop);
      mapping
          .presumed(ColumnKey.FUEL_PRICE)
          .ifPresent(
              column ->
                  mapping.doubt(
                      column,
                      terms.isEmpty() ? "c1" : money ? ColumnMeanings.IGNORE : "cost_factor",
                      "column "
                          + column.quoted()
                          + " has no heat rate to go with. It may multiply the coefficients (cost_factor), be a cost per MWh (c1) or be in the cost already (-)."));
    }
  }
}
