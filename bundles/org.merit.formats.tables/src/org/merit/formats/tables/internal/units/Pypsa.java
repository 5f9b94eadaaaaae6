package org.merit.formats.tables.internal.units;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.merit.formats.InputProblem;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.columns.Ambiguities;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.model.cases.GeneratingUnit;
import org.merit.text.Numerals;

/** What PyPSA's generators.csv means beyond its headers, and what of a network it does not hold. */
public final class Pypsa {
  private Pypsa() {}

  public static boolean isIn(Table table) {
    return table.column("pnom").isPresent();
  }

  public static void inspect(Table table, ColumnMeanings mapping, ReadingLog log) {
    log.note(
        "pypsa",
        table.grid(),
        table.headerLine(),
        "read as PyPSA generators. The network and time series are in other files and are ignored, so wind and solar can give p_nom times p_max_pu at any time. To read them too, name the folder in place of this file.");
    long extendable =
        table.column("pnomextendable").filter(mapping::isOpen).stream()
            .flatMap(column -> column.cells().stream())
            .filter(cell -> Ambiguities.flag(cell).orElse(false))
            .count();
    if (extendable > 0) {
      log.warning(
          "pypsa",
          table.grid(),
          table.headerLine(),
          "p_nom_extendable is set for "
              + extendable
              + " of the generators. Merit builds no capacity, and takes p_nom as it stands.");
    }
    table
        .column("sign")
        .filter(mapping::isOpen)
        .ifPresent(
            column ->
                CellGrid.filled(column.cells()).stream()
                    .filter(cell -> Numerals.roughly(cell) != 1)
                    .forEach(
                        cell ->
                            log.problem(
                                table.grid(),
                                cell.line(),
                                "a sign of "
                                    + cell.quoted()
                                    + " makes this a load, or changes its unit of measure. Remove the row, or restate it in MW with a sign of 1.")));
  }

  /** A blank cost is 0, and only a unit that can be switched off pays for standing by. */
  static void applyDefaults(Table table, int row, GeneratingUnit unit) {
    if (!unit.isSetLinear() && unit.getPoints().isEmpty()) {
      unit.setLinear(0);
    }
    boolean committable =
        table
            .column("committable")
            .flatMap(column -> Ambiguities.flag(column.cells().get(row)))
            .orElse(false);
    if (table.column("standbycost").isPresent() && !committable) {
      unit.setConstant(0);
    }
  }

  /** Warns of the series that PyPSA keeps beside the table, and that would replace its columns. */
  public static void warnOfSeries(Path file, Table table, ReadingLog log) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    List<String> found =
        Stream.of(
                "marginal_cost",
                "marginal_cost_quadratic",
                "stand_by_cost",
                "p_max_pu",
                "p_min_pu",
                "p_set",
                "ramp_limit_up",
                "ramp_limit_down")
            .map(series -> stem + "-" + series + ".csv")
            .filter(name -> Files.isRegularFile(file.resolveSibling(name)))
            .toList();
    if (!found.isEmpty()) {
      log.warning(
          "pypsa",
          table.grid(),
          InputProblem.NO_LINE,
          "the series in "
              + String.join(", ", found)
              + " are not read, though PyPSA uses them in place of this table's values. Copy one snapshot's values into the table.");
    }
  }
}
