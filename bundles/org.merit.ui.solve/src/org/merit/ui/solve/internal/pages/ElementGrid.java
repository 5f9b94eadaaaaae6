package org.merit.ui.solve.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.charts.network.NetworkElement;
import org.merit.results.table.Column;
import org.merit.results.table.Table;
import org.merit.results.table.TableSheet;
import org.merit.ui.Latest;
import org.merit.ui.grid.Grid;

/**
 * A table of buses, lines or links that is worked out in the background, and shares its selection.
 * From one period to the next it keeps its order and its filter.
 */
final class ElementGrid {
  private final ElementTable which;
  private final Supplier<Path> file;
  private final Composite control;
  private final StackLayout stack = new StackLayout();
  private final Label message;
  private final Latest<Table> latest;
  private Optional<Grid> grid = Optional.empty();
  private List<NetworkElement> rows = List.of();
  private Runnable follow = () -> {};
  private boolean replacing;

  ElementGrid(Composite parent, FormToolkit toolkit, ElementTable which, Supplier<Path> file) {
    this.which = which;
    this.file = file;
    control = toolkit.createComposite(parent);
    control.setLayout(stack);
    message = toolkit.createLabel(control, "Working…", SWT.CENTER | SWT.WRAP);
    stack.topControl = message;
    latest = new Latest<>(control, "Making a table", this::fill, this::tell);
  }

  Control control() {
    return control;
  }

  void show(Supplier<Table> table) {
    latest.request(() -> table.get().forPeople());
  }

  boolean holds(NetworkElement element) {
    return rows.contains(element);
  }

  private void fill(Table table) {
    if (table.rows() == 0) {
      rows = List.of();
      tell(which.absence());
      return;
    }
    Column names = table.columns().get(0);
    // The cursor lands on some row of the new table, and the user has not chosen that one.
    replacing = true;
    rows =
        IntStream.range(0, table.rows())
            .mapToObj(row -> new NetworkElement(which.kind(), names.shown(row)))
            .toList();
    TableSheet sheet = new TableSheet(table, true);
    grid.ifPresentOrElse(made -> made.show(sheet, false), () -> make(sheet));
    replacing = false;
    follow.run();
    bringUp(grid.orElseThrow());
  }

  private void make(TableSheet sheet) {
    Grid made = TableView.grid(control, sheet);
    grid = Optional.of(made);
    // A grid without a size would scroll the selected row to its top, and hide the rows above.
    bringUp(made);
    follow =
        SharedSelection.ofElements(file)
            .bind(
                made,
                () -> rows,
                () -> replacing ? -1 : made.row(),
                row -> made.follow(row, Math.max(0, made.column())));
  }

  private void tell(String text) {
    message.setText("\n" + text);
    bringUp(message);
  }

  private void bringUp(Control front) {
    stack.topControl = front;
    control.layout();
  }
}
