package org.merit.formats.tables.internal.sheets;

import java.util.List;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.columns.TableFinder;
import org.merit.formats.tables.internal.headers.Header;

/** The sheets of a file, and what each is for. A text file has one, without a name. */
public record SheetIndex(String file, List<CellGrid> sheets) {
  public static final String CASE = "case";
  static final String DEMAND = "demand|profile|load|loadprofile";
  static final String LOSS = "loss|losses|b|bmatrix|bcoefficients|losscoefficients";
  static final String FUELS = "fuels|fuel";
  static final String PRICES = "fuelprices|prices";
  public static final String POINTS = "points";
  public static final String PERIODS = "periods";

  static final String STORAGE = "storage|stores|storageunits|batteries";
  static final String BUSES = "bus|buses|busses|nodes";
  static final String LINES = "lines?|branch|branches";
  static final String NETWORK = BUSES + "|" + LINES + "|links?";

  public CellGrid named(String name) throws InputException {
    for (CellGrid grid : sheets) {
      if (grid.sheet().isEmpty() || grid.sheet().strip().equalsIgnoreCase(name.strip())) {
        return grid;
      }
    }
    throw new InputException(
        file,
        "there is no sheet \""
            + name
            + "\" with anything in it. Give --sheet with one of "
            + names(sheets)
            + ".");
  }

  /** The sheets that may hold the units: at least one. */
  public List<CellGrid> unitSheets(ReadOptions options) throws InputException {
    if (options.sheet().isPresent()) {
      return List.of(named(options.sheet().get()));
    }
    List<CellGrid> found = find("units");
    if (found.isEmpty()) {
      List<CellGrid> others =
          find(String.join("|", CASE, DEMAND, LOSS, FUELS, PRICES, POINTS, PERIODS));
      found =
          sheets.stream()
              .filter(grid -> !others.contains(grid) && TableFinder.hasHeaders(grid, options))
              .toList();
    }
    List<CellGrid> ofParts = find(NETWORK + "|" + STORAGE);
    if (!ofParts.containsAll(found)) {
      found = found.stream().filter(grid -> !ofParts.contains(grid)).toList();
    }
    return found.isEmpty() ? sheets.subList(0, 1) : found;
  }

  /** The sheets whose names match a pattern. */
  public List<CellGrid> find(String names) {
    return sheets.stream().filter(grid -> Header.squeeze(grid.sheet()).matches(names)).toList();
  }

  static String names(List<CellGrid> grids) {
    return String.join(", ", grids.stream().map(grid -> '"' + grid.sheet() + '"').toList());
  }
}
