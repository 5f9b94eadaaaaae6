package org.merit.ui.cases.internal;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.ui.grid.CellRange;
import org.merit.ui.grid.Grid;

/** The check box and the menu items that make the selected units switchable, or always on. */
final class SwitchChoice {
  private final PartTable table;
  private final Button box;

  SwitchChoice(Composite parent, FormToolkit toolkit, PartTable table) {
    this.table = table;
    box = toolkit.createButton(parent, "Switchable", SWT.CHECK);
    box.setToolTipText(
        "Whether the solver may switch the selected units off. A unit that is always on has no minimum times or start costs; to keep those, use the column must_run.");
    box.addListener(SWT.Selection, event -> choose(count(false) > 0));
    table.onMenu(this::addTo);
  }

  /** Shows what the selected units are; a mix of both is grey. */
  void update() {
    long switchable = count(true);
    long alwaysOn = count(false);
    box.setEnabled(switchable + alwaysOn > 0);
    box.setSelection(switchable > 0);
    box.setGrayed(switchable > 0 && alwaysOn > 0);
  }

  private void addTo(IMenuManager menu) {
    menu.add(new Separator());
    menu.add(CaseMenus.item("Make S&witchable", count(false) > 0, () -> choose(true)));
    menu.add(CaseMenus.item("Make Always &On", count(true) > 0, () -> choose(false)));
  }

  private long count(boolean switchable) {
    return table.selected().stream()
        .filter(unit -> unit.eIsSet(Literals.GENERATING_UNIT__COMMITMENT) == switchable)
        .count();
  }

  private void choose(boolean switchable) {
    table.input().finish();
    Grid grid = table.grid();
    CellRange block = grid.cells().range();
    int[] rows = grid.cells().selectedRows();
    int column = table.sheet().features().indexOf(Literals.GENERATING_UNIT__COMMITMENT);
    table
        .input()
        .perform(() -> table.sheet().fill(rows, new int[] {column}, switchable ? "yes" : "no"));
    // The same units stay selected, at the first of the values that are to be filled in next.
    int seen = grid.view().columnOf(column);
    if (switchable && seen >= 0) {
      grid.cells().select(CellRange.at(block.row(), grid.view().columns()));
      grid.cells().select(CellRange.at(block.row(), seen));
      grid.cells().select(new CellRange(block.anchorRow(), seen + 1, block.row(), seen + 1));
    }
    update();
    grid.setFocus();
  }
}
