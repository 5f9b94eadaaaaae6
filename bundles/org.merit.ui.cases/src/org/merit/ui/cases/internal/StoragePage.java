package org.merit.ui.cases.internal;

import java.util.Map;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.edit.StoreSummary;
import org.merit.ui.editing.EditAction;
import org.merit.ui.editing.Problem;

/** The table of stores, and what the one under the cursor amounts to. */
final class StoragePage implements CasePage {
  private final PartTable table;
  private final Label summary;
  private final Button delete;

  StoragePage(
      Composite body, FormToolkit toolkit, Editing editing, Runnable typed, Runnable showProfile) {
    Composite top = CaseMenus.row(body, toolkit, 3);
    summary = toolkit.createLabel(top, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(summary);
    table = new PartTable(body, editing, Literals.DISPATCH_CASE__STORAGE, typed, showProfile);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.grid());
    CaseMenus.button(top, toolkit, "Add Store", table::add);
    delete = CaseMenus.button(top, toolkit, "Delete", table::delete);
    table.onRow(this::describe);
  }

  @Override
  public void setFocus() {
    table.grid().setFocus();
  }

  @Override
  public void edit(EditAction action) {
    table.edit(action);
  }

  @Override
  public boolean shows(ProblemSite spot) {
    return spot.feature() == Literals.DISPATCH_CASE__STORAGE
        || !spot.isByPeriod() && table.has(spot.object());
  }

  @Override
  public void reveal(ProblemSite spot) {
    if (table.has(spot.object())) {
      table.reveal(spot);
    } else {
      setFocus();
    }
  }

  @Override
  public void mark(Map<ProblemSite, Problem> problems) {
    table.mark(problems);
  }

  @Override
  public boolean isEditing() {
    return table.input().isEditing();
  }

  @Override
  public void finishEditing() {
    table.input().finish();
  }

  private void describe() {
    int row = table.grid().row();
    String text = "";
    if (row >= 0) {
      text = StoreSummary.of((StorageUnit) table.sheet().part(row));
    } else if (table.sheet().rows() == 0) {
      text = "Add a battery or a reservoir, or paste rows from a spreadsheet.";
    }
    summary.setText(LegacyActionTools.escapeMnemonics(text));
    summary.setToolTipText(summary.getText());
    delete.setEnabled(row >= 0);
  }
}
