package org.merit.ui.cases.internal;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.action.IMenuManager;
import org.merit.model.edit.Blocks;
import org.merit.model.edit.RefusedEdit;
import org.merit.model.edit.Sheet;
import org.merit.ui.ClipboardText;
import org.merit.ui.editing.EditAction;

/** Cut, copy, paste and clear on a grid's selected block, in the text that spreadsheets use. */
final class GridClipboard {
  private final Grid grid;
  private final GridInput input;
  private final Editing editing;

  GridClipboard(Grid grid, GridInput input, Editing editing) {
    this.grid = grid;
    this.input = input;
    this.editing = editing;
  }

  void edit(EditAction action) {
    Sheet sheet = grid.sheet();
    if (action == EditAction.PASTE) {
      paste();
    } else if (action == EditAction.SELECT_ALL) {
      input.select(new CellRange(sheet.rows(), sheet.columns(), 0, 0));
    } else {
      if (action != EditAction.DELETE) {
        copy(false);
      }
      if (action != EditAction.COPY && sheet.rows() > 0) {
        editing.perform(() -> fill(""));
      }
    }
  }

  void addTo(IMenuManager menu) {
    menu.add(Menus.item("Cu&t", true, () -> edit(EditAction.CUT)));
    menu.add(Menus.item("&Copy", true, () -> copy(false)));
    menu.add(Menus.item("Copy with &Headings", true, () -> copy(true)));
    menu.add(Menus.item("&Paste", true, this::paste));
    menu.add(Menus.item("C&lear", true, () -> edit(EditAction.DELETE)));
  }

  /** Pastes with the block's corner at a cell. */
  void pasteAt(int row, int column) {
    String text = ClipboardText.read();
    editing.perform(() -> grid.sheet().paste(row, column, block(text)));
  }

  private void copy(boolean withHeadings) {
    if (grid.sheet().rows() > 0) {
      CellRange block = grid.range();
      ClipboardText.copy(
          Blocks.copy(grid.sheet(), block.rows(), block.left(), block.right(), withHeadings));
    }
  }

  /** A single value fills the whole selection. */
  private void paste() {
    String text = ClipboardText.read();
    editing.perform(
        () -> {
          List<List<String>> block = block(text);
          boolean single = block.size() == 1 && block.get(0).size() == 1 && grid.sheet().rows() > 0;
          return single
              ? fill(block.get(0).get(0))
              : grid.sheet().paste(grid.range().top(), grid.range().left(), block);
        });
  }

  private Command fill(String text) throws RefusedEdit {
    return grid.sheet().fill(grid.range().rows(), grid.range().left(), grid.range().right(), text);
  }

  private static List<List<String>> block(String text) throws RefusedEdit {
    if (text.isEmpty()) {
      throw new RefusedEdit("The clipboard holds no text. Copy some cells first.");
    }
    return Blocks.parse(text);
  }
}
