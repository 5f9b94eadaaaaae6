package org.merit.ui.cases.internal;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.merit.model.edit.GridContent;
import org.merit.model.edit.RefusedEdit;
import org.merit.ui.grid.CellRange;
import org.merit.ui.grid.Grid;
import org.merit.ui.grid.GridCanvas;

/** Makes a grid editable: it shows part of the case there, and edits its cells in place. */
final class GridInput {
  private static final int NARROWEST_BOX = 90;

  private final Grid grid;
  private final GridCanvas cells;
  private final Editing editing;
  private final Runnable typed;
  private @Nullable Text box;
  private @Nullable CellChoices choices;
  private String original = "";
  private boolean ownEdit;

  /** {@code typed} hears of a change in {@link #isEditing}. */
  GridInput(Grid grid, Editing editing, Runnable typed) {
    this.grid = grid;
    this.editing = editing;
    this.typed = typed;
    cells = grid.cells();
    grid.beforeChange(this::finish);
    // The box stays open while its list of choices has the focus, so it may not hear of a click
    // elsewhere.
    cells.addListener(SWT.FocusIn, event -> finish());
    cells.addListener(
        SWT.MouseDoubleClick,
        event ->
            cells.cellAt(event.x, event.y).filter(cell -> cell.x >= 0).ifPresent(cell -> open("")));
    cells.addListener(SWT.KeyDown, this::key);
    cells.addListener(SWT.Paint, event -> placeBox());
  }

  GridContent content() {
    return (GridContent) grid.view().sheet();
  }

  /** Shows the case as it is now. An edit made in this grid moves no row; any other may. */
  void show(GridContent next) {
    grid.show(next, ownEdit);
  }

  void perform(Editing.Edit edit) {
    ownEdit = true;
    try {
      editing.perform(edit);
    } finally {
      ownEdit = false;
    }
  }

  /** The command that gives the selected cells a value. */
  Command fill(String text) throws RefusedEdit {
    return content().fill(cells.selectedRows(), cells.selectedColumns(), text);
  }

  boolean isEditing() {
    Text open = box;
    return open != null && !open.isDisposed() && !open.getText().equals(original);
  }

  /** Enters what is typed if it can be, and closes the box either way. */
  void finish() {
    Text open = box;
    if (open != null && !open.isDisposed()) {
      boolean changed = isEditing();
      Editing.Edit edit = entry(open);
      close();
      if (changed) {
        perform(edit);
      }
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
      open("");
      event.doit = false;
    } else if (isPrintable(event)) {
      open(String.valueOf(event.character));
      event.doit = false;
    }
  }

  private static boolean isPrintable(Event event) {
    int modifiers = event.stateMask & (SWT.MOD1 | SWT.ALT);
    // Both together are how Windows reports AltGr.
    return !Character.isISOControl(event.character)
        && (modifiers == 0 || modifiers == (SWT.MOD1 | SWT.ALT));
  }

  private void moveBy(Point step) {
    cells.select(CellRange.at(cells.range().row() + step.y, cells.range().column() + step.x));
  }

  private void open(String firstLetter) {
    if (grid.view().rows() == 0 || box != null || content().role(grid.column()).isResult()) {
      return;
    }
    moveBy(new Point(0, 0));
    original = content().text(grid.row(), grid.column());
    Text open = new Text(cells, SWT.SINGLE);
    box = open;
    // The box keeps to its cell, even if the cursor is moved from elsewhere while it is open.
    open.setData(new Point(grid.column(), grid.row()));
    open.setText(firstLetter.isEmpty() ? original : firstLetter);
    open.setBackground(cells.getBackground());
    placeBox();
    open.setFocus();
    open.setSelection(firstLetter.length(), open.getCharCount());
    open.addListener(SWT.Modify, event -> typed.run());
    open.addListener(
        SWT.FocusOut,
        event -> {
          if (!isChoosing()) {
            finish();
          }
        });
    open.addListener(SWT.Traverse, event -> leave(event, open));
    offer(open, content().choices(grid.column()));
    typed.run();
  }

  private void offer(Text open, List<String> values) {
    choices =
        values.isEmpty()
            ? null
            : new CellChoices(
                open,
                values,
                original,
                () ->
                    cells
                        .getDisplay()
                        .asyncExec(
                            () -> {
                              if (box == open && !open.isDisposed()) {
                                finish();
                                moveBy(new Point(0, 1));
                              }
                            }));
  }

  private boolean isChoosing() {
    CellChoices list = choices;
    return list != null && list.isProposalPopupOpen();
  }

  /** While its cell is scrolled out of view, the box is too. */
  private void placeBox() {
    Text open = box;
    if (open != null && open.getData() instanceof Point cell) {
      Rectangle place =
          cells
              .cellBounds(grid.view().rowOf(cell.y), grid.view().columnOf(cell.x))
              .orElse(new Rectangle(0, -1000, 0, 20));
      int width = Math.max(place.width, NARROWEST_BOX);
      Rectangle wanted =
          new Rectangle(
              Math.min(place.x, cells.getClientArea().width - width), place.y, width, place.height);
      if (!wanted.equals(open.getBounds())) {
        open.setBounds(wanted);
      }
    }
  }

  private void leave(Event event, Text open) {
    Point step =
        switch (event.detail) {
          case SWT.TRAVERSE_RETURN -> new Point(0, 1);
          case SWT.TRAVERSE_TAB_NEXT -> new Point(1, 0);
          case SWT.TRAVERSE_TAB_PREVIOUS -> new Point(-1, 0);
          default -> new Point(0, rowStep(event.keyCode));
        };
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      editing.explain("");
      close();
    } else if (step.x == 0 && step.y == 0 || choices != null && choices.takes(event)) {
      return;
    } else if (editing.accepts(entry(open))) {
      finish();
      moveBy(step);
    }
    event.doit = true;
    event.detail = SWT.TRAVERSE_NONE;
  }

  private static int rowStep(int key) {
    return switch (key) {
      case SWT.ARROW_UP -> -1;
      case SWT.ARROW_DOWN -> 1;
      default -> 0;
    };
  }

  private Editing.Edit entry(Text open) {
    Point cell = (Point) open.getData();
    String text = open.getText();
    return () -> {
      if (cell.y >= content().rows() || cell.x >= content().columns()) {
        throw new RefusedEdit(
            "The cell that you were editing is gone, so " + text + " was not entered.");
      }
      return content().fill(new int[] {cell.y}, new int[] {cell.x}, text);
    };
  }

  private void close() {
    Text open = box;
    box = null;
    if (open != null) {
      if (open.isFocusControl()) {
        cells.setFocus();
      }
      open.dispose();
      typed.run();
    }
  }
}
