package org.merit.formats.tables.internal.units;

import java.util.List;
import org.merit.formats.InputException;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.headers.CommitmentHeader;
import org.merit.model.cases.GeneratingUnit;

/** Tells a row of sums, which would double the fleet, from a unit. */
record TotalRows(Table table, ColumnValues values, ReadingLog log) {
  /** Without a name, a row is a total only if it has no cost either. */
  boolean isTotal(int row, List<GeneratingUnit> above) throws InputException {
    boolean named =
        table.columns().stream()
            .limit(2)
            .anyMatch(
                column ->
                    column
                        .cells()
                        .get(row)
                        .text()
                        .matches(
                            "(?i)(grand )?(totals?|sum|summe|gesamt|system|fleet|all( units)?|overall):?"));
    boolean bare =
        row == table.size() - 1 && above.size() > 1 && (isBare(row) || addsUpLimits(row, above));
    if (!named && !bare) {
      return false;
    }
    boolean total = isSum(ColumnKey.PMAX, row, above) && !hasOwnCost(row, above);
    if (named && !total) {
      log.warning(
          "total-row",
          table.grid(),
          table.columns().get(0).cells().get(row).line(),
          "this row is named like a total, but its values are not the sums of those above, so it is read as a unit. Remove it if it is none.");
    }
    return total;
  }

  /** Merit writes no totals, but a unit may be named like one. */
  private boolean hasOwnCost(int row, List<GeneratingUnit> above) throws InputException {
    boolean written =
        table.columns().size() >= 6
            && table.columns().stream()
                .allMatch(
                    column ->
                        values.has(ColumnKey.BUS) && column.title().equals(ColumnKey.BUS.word())
                            || CommitmentHeader.keyOf(column.header())
                                .filter(key -> column.title().startsWith(key.word()))
                                .isPresent()
                            || column
                                .header()
                                .key()
                                .filter(key -> column.title().startsWith(key.word()))
                                .isPresent());
    return written
        && !(isSum(ColumnKey.C1, row, above) && values.cell(ColumnKey.POINTS, row).isEmpty());
  }

  private boolean isSum(ColumnKey key, int row, List<GeneratingUnit> above) throws InputException {
    double sum = above.stream().mapToDouble(unit -> (Double) unit.eGet(key.attribute())).sum();
    return Math.abs(values.number(key, row).orElse(sum) - sum) <= 1e-3 * Math.abs(sum);
  }

  /**
   * Under any name, a last row whose two limits are the sums, and whose cost is absent or a sum
   * too, is a total.
   */
  private boolean addsUpLimits(int row, List<GeneratingUnit> above) throws InputException {
    return values.number(ColumnKey.PMIN, row).orElse(0) > 0
        && isSum(ColumnKey.PMIN, row, above)
        && values.cell(ColumnKey.C1, 0).isPresent()
        && values.cell(ColumnKey.POINTS, row).isEmpty()
        && (values.cell(ColumnKey.C1, row).isEmpty() && values.cell(ColumnKey.C2, row).isEmpty()
            || isSum(ColumnKey.C1, row, above) && values.number(ColumnKey.C1, row).orElse(0) > 0);
  }

  private boolean isBare(int row) {
    return values.has(ColumnKey.NAME)
        && values.cell(ColumnKey.NAME, row).isEmpty()
        && ColumnKey.COEFFICIENTS.stream().anyMatch(key -> values.cell(key, 0).isPresent())
        && table.columns().stream().filter(column -> !column.cells().get(row).isBlank()).count()
            <= 2;
  }
}
