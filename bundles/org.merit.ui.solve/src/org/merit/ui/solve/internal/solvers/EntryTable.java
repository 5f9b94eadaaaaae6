package org.merit.ui.solve.internal.solvers;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The table of what is installed, on which jars can be dropped. */
final class EntryTable {
  private final Table table;
  private final TableColumnLayout columns = new TableColumnLayout();
  private List<Entry> entries = List.of();

  EntryTable(Composite parent, Runnable selected, Consumer<List<Path>> dropped) {
    Composite frame = new Composite(parent, SWT.NONE);
    frame.setLayout(columns);
    table = new Table(frame, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    column("Kind", 12);
    column("Id or file", 15);
    column("Name or state", 38);
    column("Bundle", 25);
    column("Version", 10);
    table.addListener(SWT.Selection, event -> selected.run());
    DropTarget target = new DropTarget(table, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    for (int type : new int[] {DND.DragEnter, DND.DragOperationChanged}) {
      target.addListener(type, event -> event.detail = DND.DROP_COPY);
    }
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] files) {
            dropped.accept(Stream.of(files).map(Path::of).toList());
          }
        });
  }

  boolean setFocus() {
    return table.setFocus();
  }

  Optional<Entry> selection() {
    int row = table.getSelectionIndex();
    return row < 0 ? Optional.empty() : Optional.of(entries.get(row));
  }

  /** Keeps the selection, unless a jar has newly been rejected: that is then selected. */
  void show(List<Entry> current) {
    String kept = selection().map(Entry::key).orElse("");
    List<Entry> before = entries;
    entries = current;
    table.removeAll();
    for (Entry entry : entries) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(entry.cells());
      if (entry.isRejected()) {
        item.setImage(
            PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
      }
    }
    Stream.concat(
            entries.stream().filter(entry -> entry.isRejected() && !before.contains(entry)),
            entries.stream().filter(entry -> entry.key().equals(kept)))
        .findFirst()
        .ifPresent(entry -> table.setSelection(entries.indexOf(entry)));
  }

  private void column(String title, int weight) {
    TableColumn column = new TableColumn(table, SWT.LEFT);
    column.setText(title);
    columns.setColumnData(column, new ColumnWeightData(weight, 60));
  }
}
