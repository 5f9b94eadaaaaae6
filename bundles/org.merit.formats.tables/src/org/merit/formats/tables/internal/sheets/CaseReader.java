package org.merit.formats.tables.internal.sheets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.ReadOptions;
import org.merit.formats.SourceLines;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.cells.SizeLimit;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.CommitmentColumns;
import org.merit.formats.tables.internal.columns.HeatRateCurve;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.columns.TableFinder;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.headers.Header;
import org.merit.formats.tables.internal.units.ColumnChecks;
import org.merit.formats.tables.internal.units.ColumnValues;
import org.merit.formats.tables.internal.units.CommitmentTable;
import org.merit.formats.tables.internal.units.CostColumns;
import org.merit.formats.tables.internal.units.FuelPrices;
import org.merit.formats.tables.internal.units.Pypsa;
import org.merit.formats.tables.internal.units.TableAccount;
import org.merit.formats.tables.internal.units.UnitTable;
import org.merit.formats.text.FileText;
import org.merit.model.FeatureUse;
import org.merit.model.Terms;
import org.merit.model.UnitNames;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.text.TableCell;

/** Reads a case from a text table or a workbook, and from the tables that the options name. */
public final class CaseReader {
  private final SheetIndex book;
  private final CellGrid units;
  private final ReadOptions options;
  private final DispatchCase model = CaseFactory.eINSTANCE.createDispatchCase();
  private final SourceLines lines = new SourceLines();
  private final ReadingLog log = new ReadingLog();
  private final List<CellGrid> unread;

  private CaseReader(SheetIndex book, CellGrid units, ReadOptions options) {
    this.book = book;
    this.units = units;
    this.options = options;
    unread = new ArrayList<>(book.sheets());
    unread.remove(units);
  }

  public static CaseDocument read(Path file, String shownName, ReadOptions options)
      throws InputException {
    SheetIndex book =
        new SheetIndex(shownName, CellGrid.readAll(file, shownName, options, SizeLimit.ofUnits()));
    NetworkSheets network = new NetworkSheets(book, options);
    List<CellGrid> candidates = book.unitSheets(options);
    if (candidates.size() > 1) {
      throw new InputException(
          shownName,
          "the sheets "
              + SheetIndex.names(candidates)
              + " all look like tables of units. Choose one, as with --sheet "
              + SheetIndex.names(candidates.subList(0, 1))
              + ".");
    }
    CaseReader reader = new CaseReader(book, candidates.get(0), options);
    if (reader.units.isGuessed()) {
      reader.log.note("encoding", reader.units, InputProblem.NO_LINE, FileText.GUESS);
    }
    return reader.read(file, network);
  }

  private CaseDocument read(Path file, NetworkSheets network) throws InputException {
    Table table = TableFinder.of(units, options);
    ColumnMeanings mapping = ColumnMeanings.of(table, options, network.format());
    network.claimBusColumn(table, mapping);
    FuelPrices prices = prices();
    Optional<CellGrid> fuels = take(SheetIndex.FUELS);
    Optional<CellGrid> points = take(SheetIndex.POINTS);
    ColumnChecks checks = new ColumnChecks(table, mapping, log);
    checks.checkOptions(
        options, fuels.map(grid -> TableFinder.of(grid, options).columns()).orElse(List.of()));
    log.stopAtProblems();
    if (mapping.has(ColumnKey.HEAT_RATE, ColumnKey.HEAT_EQUATION)
        && !mapping.has(ColumnKey.FUEL_PRICE)
        && prices.byFuel().isEmpty()) {

      log.problem(
          units,
          table.headerLine(),
          "the units have heat rates but no fuel prices. Add a column fuel_price. Or give --fuel-prices FILE, with a price for each name in the column fuel.");
    }
    checks.check(fuels.isPresent() || points.isPresent() || Pypsa.isIn(table));
    if (Pypsa.isIn(table)) {
      Pypsa.inspect(table, mapping, log);
      Pypsa.warnOfSeries(file, table, log);
    }
    CostColumns costs =
        new CostColumns(
            new ColumnValues(table, mapping, options, log), new HeatRateCurve(table), prices);
    CommitmentTable commitment =
        new CommitmentTable(table, mapping, costs, log, CommitmentColumns.areAskedFor(options));
    new UnitTable(table, mapping, costs, commitment, lines, log).readInto(model);
    if (mapping.has(ColumnKey.HEAT_RATE) || HeatRateCurve.isIn(table)) {
      log.note(
          "heat-rates",
          units,
          table.headerLine(),
          "each cost is heat times the price of fuel, plus any variable O&M. Every unit "
              + (commitment.isRead() ? "" : "is on and ")
              + "can reach its pmax, also wind, solar and storage, unless a column in_service says otherwise.");
    }
    network.readInto(model, unread, options, lines, log);
    readStores(network.format());
    readSideSheets(fuels, points, prices);
    checkNetwork(table, mapping);
    readLoss();
    noteOptionalValues(table);
    new TableAccount(table, mapping, model, log).give(!options.hasDemand());
    unread.forEach(
        grid -> log.note("ignored-sheet", grid, InputProblem.NO_LINE, "this sheet is ignored."));
    return new CaseDocument(book.file(), model, lines, List.of()).withNotes(log.findings());
  }

  /** Format 1 ignores such a sheet, which in a workbook from elsewhere may have other columns. */
  private void readStores(int format) throws InputException {
    for (CellGrid grid : book.find(SheetIndex.STORAGE)) {
      if (format > 1 && unread.remove(grid)) {
        new PartSheet(grid, GridPackage.Literals.STORAGE_UNIT, log)
            .read(options, lines)
            .forEach(store -> model.getStorage().add((StorageUnit) store));
      } else if (unread.remove(grid)) {
        log.warning(
            "ignored-sheet",
            grid,
            InputProblem.NO_LINE,
            "the stores are left out, so the dispatch may cost too much. To read them, add a row with format and 2 to the sheet \"case\".");
      }
    }
    log.stopAtProblems();
  }

  private void readSideSheets(
      Optional<CellGrid> fuels, Optional<CellGrid> points, FuelPrices prices)
      throws InputException {
    SideSheets sheets = new SideSheets(model, options, log);
    take(SheetIndex.CASE).ifPresent(grid -> log.attempt(() -> CaseSheet.read(grid, sheets)));
    readSeries();
    take(SheetIndex.DEMAND)
        .filter(grid -> !options.hasDemand())
        .ifPresent(grid -> log.attempt(() -> sheets.readDemand(grid)));
    log.stopAtProblems();
    if (fuels.isPresent()) {
      sheets.readFuels(fuels.get(), prices);
    }
    if (points.isPresent()) {
      sheets.readPoints(points.get());
    }
  }

  /** Validation would ask for these too, but without saying where in a workbook they go. */
  private void checkNetwork(Table table, ColumnMeanings mapping) throws InputException {
    NetworkModel network = model.getNetwork();
    if (network == null) {
      return;
    }
    model.getUnits().forEach(unit -> lines.putFile(unit, units.file()));
    if (!mapping.has(ColumnKey.BUS)) {
      log.problem(
          units,
          table.headerLine(),
          "the workbook has a network, but the units have no column bus. Add it, with the name of each unit's bus.");
    }
    if (!network.getLines().isEmpty() && !network.isSetBaseMva()) {
      log.problem(
          new InputProblem(
              book.file(),
              InputProblem.NO_LINE,
              "the base of the lines' x is not stated. Add a row with base_mva and its value, usually 100, to the sheet \"case\"."));
    }
    log.stopAtProblems();
  }

  private void readSeries() {
    for (CellGrid grid : book.find(SheetIndex.PERIODS)) {
      SeriesSheet sheet = new SeriesSheet(grid, model);
      if (!sheet.headers().isEmpty() && unread.remove(grid)) {
        sheet.read(options, log);
      }
    }
    for (CellGrid grid : book.find(SheetIndex.DEMAND)) {
      for (TableCell header : new SeriesSheet(grid, model).headers()) {
        if (Header.of(header.text()).key().equals(Optional.of(ColumnKey.DEMAND))) {
          continue; // "Total load" names no bus.
        }
        log.warning(
            "ignored-columns",
            grid,
            header.line(),
            "column "
                + header.quoted()
                + " is ignored here. To have it read, move it to a sheet \"periods\".");
      }
    }
  }

  /** A file that does not state format 2 may mean something else by one of that format's keys. */
  private void noteOptionalValues(Table table) {
    List<String> read =
        FeatureUse.where(
                model,
                (part, feature) ->
                    Terms.since(feature) > model.getFormat()
                        && !Terms.unit(feature).isEmpty()
                        && !Terms.isOfGridPart(feature))
            .stream()
            .map(
                feature ->
                    Terms.key(feature)
                        + " as the "
                        + Terms.label(feature).toLowerCase(Locale.ROOT)
                        + " in "
                        + Terms.unit(feature))
            .toList();
    if (!read.isEmpty()) {
      log.note(
          "optional-columns",
          units,
          table.headerLine(),
          "read "
              + String.join("; ", read)
              + ". If a column means something else, rename it. Or ignore it with --map HEADER=-.");
    }
  }

  private FuelPrices prices() throws InputException {
    if (options.fuelPrices().isPresent()) {
      return FuelPrices.read(
          other(options.fuelPrices().get(), SheetIndex.PRICES + "|" + SheetIndex.FUELS), options);
    }
    for (CellGrid grid : book.find(SheetIndex.PRICES + "|" + SheetIndex.FUELS)) {
      if (FuelPrices.isIn(TableFinder.of(grid, ReadOptions.NONE)) && unread.remove(grid)) {
        return FuelPrices.read(grid, options);
      }
    }
    return FuelPrices.NONE;
  }

  private void readLoss() throws InputException {
    Optional<CellGrid> grid =
        options.lossTable().isPresent()
            ? Optional.of(other(options.lossTable().get(), SheetIndex.LOSS))
            : take(SheetIndex.LOSS);
    if (grid.isEmpty()) {
      if (options.baseMva().isPresent()) {
        throw new InputException(
            book.file(),
            "--base-mva is the base of loss coefficients, and there are none. Give --loss FILE, or leave the option out.");
      }
      return;
    }
    if (model.eIsSet(Literals.DISPATCH_CASE__LOSS)) {
      throw new InputException(
          book.file(),
          "there are both a fixed loss and loss coefficients. Remove one. Or ignore the first with --map HEADER=-.");
    }
    model.setLoss(LossTable.read(grid.get(), UnitNames.of(model), options, log));
  }

  /** The sheet of another file that has one of the names, or else its first. */
  private CellGrid other(Path file, String names) throws InputException {
    SheetIndex other =
        new SheetIndex(file.toString(), CellGrid.readAll(file, file.toString(), options));
    return other.find(names).stream().findFirst().orElse(other.sheets().get(0));
  }

  private Optional<CellGrid> take(String names) {
    Optional<CellGrid> grid = book.find(names).stream().filter(unread::contains).findFirst();
    grid.ifPresent(unread::remove);
    return grid;
  }
}
