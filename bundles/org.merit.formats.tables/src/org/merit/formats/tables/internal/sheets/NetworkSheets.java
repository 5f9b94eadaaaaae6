package org.merit.formats.tables.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.ReadOptions;
import org.merit.formats.SourceLines;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.model.Terms;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkModel;

/**
 * The sheets of a workbook's network. Workbooks from elsewhere have sheets of these names too,
 * which case format 1 ignores, so they are read only if the workbook states format 2 or the user
 * asks.
 */
public final class NetworkSheets {
  /** The lists of a network. Each has a sheet, named by its key. */
  public static final List<EReference> LISTS =
      GridPackage.Literals.NETWORK_MODEL.getEAllContainments();

  private final SheetIndex book;
  private final int format;
  private final boolean isWanted;

  public NetworkSheets(SheetIndex book, ReadOptions options) throws InputException {
    this.book = book;
    format = CaseSheet.statedVersion(book);
    isWanted = format > 1 || options.extras().contains(ReadOptions.Extra.NETWORK) && hasBuses();
  }

  /** The case format that the workbook states, or 1. */
  public int format() {
    return format;
  }

  /** Reads the units' column "bus", which means nothing where the network is left out. */
  public void claimBusColumn(Table table, ColumnMeanings mapping) {
    Stream.of("bus", "(bus|node)(name|id|no|number)?")
        .flatMap(stems -> table.column(stems).stream())
        .findFirst()
        .filter(column -> isWanted && mapping.isOpen(column) && !mapping.has(ColumnKey.BUS))
        .ifPresent(column -> mapping.assign(column, ColumnKey.BUS));
  }

  /**
   * Gives a case its network, if there is one to read, and takes its sheets from the unread ones.
   */
  void readInto(
      DispatchCase model,
      List<CellGrid> unread,
      ReadOptions options,
      SourceLines lines,
      ReadingLog log)
      throws InputException {
    if (!isWanted && hasBuses()) {
      log.warning(
          "network-sheets",
          book.find(SheetIndex.BUSES).get(0),
          InputProblem.NO_LINE,
          "the network is left out, so the dispatch may overload its lines. To read it, add a row with format and 2 to the sheet \"case\". Or give --with network.");
    }
    if (!isWanted || book.find(SheetIndex.NETWORK).isEmpty()) {
      return;
    }
    if (!hasBuses()) {
      log.warning(
          "ignored-sheet",
          book.find(SheetIndex.NETWORK).get(0),
          InputProblem.NO_LINE,
          "no network is read, since there is no sheet \"buses\" to go with this one. Add it, with the columns name and load.");
      return;
    }
    NetworkModel network = GridFactory.eINSTANCE.createNetworkModel();
    for (EReference list : LISTS) {
      List<EObject> parts = new ArrayList<>();
      for (CellGrid grid : book.find(names(list))) {
        unread.remove(grid);
        log.attempt(
            () ->
                parts.addAll(
                    new PartSheet(grid, list.getEReferenceType(), log).read(options, lines)));
      }
      network.eSet(list, parts);
    }
    log.stopAtProblems();
    model.setNetwork(network);
  }

  private boolean hasBuses() {
    return !book.find(SheetIndex.BUSES).isEmpty();
  }

  private static String names(EReference list) {
    if (list == GridPackage.Literals.NETWORK_MODEL__BUSES) {
      return SheetIndex.BUSES;
    }
    return list == GridPackage.Literals.NETWORK_MODEL__LINES
        ? SheetIndex.LINES
        : Terms.key(list) + "?";
  }
}
