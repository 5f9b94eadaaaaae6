package org.merit.formats.tables.internal.columns;

import java.util.Set;
import java.util.stream.Collectors;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.headers.CommitmentHeader;

/**
 * Finds the columns for commitment. Case format 1 ignores them, so they are read only on request.
 */
public final class CommitmentColumns {
  private CommitmentColumns() {}

  /** Whether the user asks for commitment, by name or by mapping a column to one of its keys. */
  public static boolean areAskedFor(ReadOptions options) {
    return options.extras().contains(ReadOptions.Extra.COMMITMENT)
        || options.columns().values().stream()
            .flatMap(word -> ColumnMeanings.keyFor(word).stream())
            .anyMatch(ColumnKey::isOfCommitment);
  }

  static void claim(Table table, ColumnMeanings mapping) {
    Set<ColumnKey> chosen =
        table.columns().stream()
            .flatMap(column -> mapping.keyOf(column).stream())
            .collect(Collectors.toSet());
    for (Column column : table.columns()) {
      CommitmentHeader.keyOf(column.header())
          .map(
              key ->
                  key == ColumnKey.START_COSTS
                          && column.magnitudes().length > 0
                          && !holdsPairs(column)
                      ? ColumnKey.START_COST
                      : key)
          .filter(key -> mapping.isOpen(column) && !chosen.contains(key))
          .ifPresent(key -> mapping.assign(column, key));
    }
    mapping
        .presumed(ColumnKey.IN_SERVICE)
        .filter(column -> holdsHours(column) && !mapping.has(ColumnKey.INITIAL))
        .ifPresent(column -> mapping.assign(column, ColumnKey.INITIAL));
  }

  /**
   * Whether a column "status" gives the hours on and off, as the tables of Kazarlis's system do.
   */
  static boolean holdsHours(Column column) {
    return column.header().stem().equals("status")
        && column.magnitudes().length > 0
        && !holdsFlags(column);
  }

  /** Whether every cell that is filled says on or off. */
  public static boolean holdsFlags(Column column) {
    return CellGrid.filled(column.cells()).stream()
        .allMatch(cell -> Ambiguities.flag(cell).isPresent());
  }

  private static boolean holdsPairs(Column column) {
    return column.cells().stream()
        .anyMatch(cell -> cell.text().contains(":") || cell.text().contains(" after "));
  }
}
