package org.merit.ui.fuzzy.internal;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Rules, each with a number from 0 to 1 drawn as a bar. */
final class ShareTable {
  /** The cells of a row, and the length of the bar behind the second. */
  record Row(double share, List<String> cells) {}

  private final Table table;
  private List<Row> rows = List.of();

  ShareTable(Composite parent, Widgets widgets, List<String> shares) {
    table = widgets.table(parent, SWT.VIRTUAL);
    column("Rule", 48);
    shares.forEach(title -> column(title, 84));
    column("Text", 460);
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item).setText(rows.get(event.index).cells().toArray(String[]::new)));
    table.addListener(
        SWT.PaintItem,
        event -> {
          int index = table.indexOf((TableItem) event.item);
          if (event.index == 1 && index >= 0 && index < rows.size()) {
            event.gc.setBackground(Ink.of(table).term(0));
            event.gc.setAlpha(80);
            event.gc.fillRectangle(
                event.x,
                event.y + 2,
                (int) Math.round(rows.get(index).share() * (table.getColumn(1).getWidth() - 6)),
                event.height - 4);
            event.gc.setAlpha(255);
          }
        });
  }

  Control control() {
    return table;
  }

  /** Shows the rows, the largest share first. */
  void show(List<Row> shown) {
    rows = shown.stream().sorted(Comparator.comparingDouble(row -> -row.share())).toList();
    table.setItemCount(rows.size());
    int last = table.getColumnCount() - 1;
    table
        .getColumn(last)
        .setWidth(Math.max(60, Widgets.width(rows.stream().map(row -> row.cells().get(last)))));
    table.clearAll();
  }

  private void column(String title, int width) {
    TableColumn column = new TableColumn(table, SWT.LEFT);
    column.setText(title);
    column.setWidth(width);
  }
}
