package org.merit.ui.solve.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.merit.charts.network.NetworkElement;
import org.merit.results.table.Column;
import org.merit.results.table.Table;
import org.merit.results.table.TableSheet;
import org.merit.text.sheet.Sheet;
import org.merit.ui.grid.Grid;
import org.merit.ui.grid.GridCanvas;

/** Shows a result table in a grid, whose selected unit and period are those of the other views. */
final class TableView {
  private TableView() {}

  static Control create(Composite parent, Table table) {
    return grid(parent, new TableSheet(table, true));
  }

  /** Shows a narrow table whose cells are all text, with all but its first column on the right. */
  static Control createSideBySide(Composite parent, Table table) {
    return grid(parent, new TableSheet(table, false));
  }

  /** Shows a table with a row for each unit of a case, named in its first column. */
  static Control ofUnits(Composite parent, Table table, Path file) {
    return ofRows(
        parent, table, SharedSelection.ofUnits(() -> file), table.columns().get(0)::shown);
  }

  /** Shows a table with a row for each store, named in its first column. */
  static Control ofStores(Composite parent, Table table, ShownDispatch shown) {
    return ofRows(
        parent,
        table,
        SharedSelection.ofElements(shown::file),
        row -> NetworkElement.store(table.columns().get(0).shown(row)));
  }

  /** Shows a table whose rows name a period and then a unit, and select both. */
  static Control ofEvents(Composite parent, Table table, ShownDispatch shown) {
    Grid grid =
        ofRows(parent, table, SharedSelection.ofUnits(shown::file), table.columns().get(1)::shown);
    int first = shown.dispatch().problem().horizon().number(0);
    grid.cells()
        .onMove(
            () -> {
              // The cursor also follows a unit that is selected elsewhere, and that must leave the
              // period alone.
              if (grid.cells().isFocusControl() && grid.row() >= 0) {
                shown.choose((int) table.columns().get(0).number(grid.row()) - first);
              }
            });
    return grid;
  }

  private static <@NonNull T> Grid ofRows(
      Composite parent, Table table, SharedSelection<T> selection, IntFunction<T> item) {
    Grid grid = grid(parent, new TableSheet(table, true));
    List<T> items = IntStream.range(0, table.rows()).mapToObj(item).toList();
    selection.bind(grid, () -> items, grid::row, row -> grid.follow(row, grid.column()));
    return grid;
  }

  /** Shows a table with a row for each period of a dispatch. */
  static Grid ofPeriods(Composite parent, Table table, ShownDispatch shown) {
    Grid grid = grid(parent, new TableSheet(table, true));
    grid.cells().onMove(() -> shown.choose(grid.row()));
    shown.onChange(
        () -> {
          if (!grid.isDisposed() && grid.row() != shown.period()) {
            grid.follow(shown.period(), grid.column());
          }
        });
    return grid;
  }

  /** As {@link #ofPeriods}, for a table whose further columns are the units. */
  static Control ofPeriodsByUnit(Composite parent, Table table, ShownDispatch shown) {
    Grid grid = ofPeriods(parent, table, shown);
    List<String> names = table.columns().stream().skip(1).map(Column::label).toList();
    SharedSelection.ofUnits(shown::file)
        .bind(
            grid,
            () -> names,
            () -> grid.column() - 1,
            unit -> grid.follow(shown.period(), unit + 1));
    return grid;
  }

  /** As {@link #ofPeriods}, for a table whose further columns are buses, lines, links or stores. */
  static Control ofPeriodsByElement(
      Composite parent, Table table, NetworkElement.Kind kind, ShownDispatch shown) {
    Grid grid = ofPeriods(parent, table, shown);
    List<NetworkElement> elements =
        table.columns().stream()
            .skip(1)
            .map(column -> new NetworkElement(kind, column.label()))
            .toList();
    SharedSelection.ofElements(shown::file)
        .bind(
            grid,
            () -> elements,
            () -> grid.column() - 1,
            place -> grid.follow(shown.period(), place + 1));
    return grid;
  }

  static Grid grid(Composite parent, Sheet sheet) {
    Grid grid = new Grid(parent, sheet);
    GridCanvas cells = grid.cells();
    cells.hideCursor();
    MenuManager menu = new MenuManager();
    menu.add(item("&Copy", cells::copy));
    menu.add(item("Copy with &Headings", () -> cells.copy(true)));
    menu.add(item("Select &All", cells::selectAll));
    cells.setMenu(menu.createContextMenu(cells));
    cells.addListener(SWT.Dispose, event -> menu.dispose());
    return grid;
  }

  private static Action item(String text, Runnable action) {
    return new Action(text) {
      @Override
      public void run() {
        action.run();
      }
    };
  }
}
