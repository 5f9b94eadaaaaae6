package org.merit.ui.cases.internal;

import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.dispatch.Figures;
import org.merit.model.CaseDemand;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.Fuel;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.edit.PartGrid;
import org.merit.ui.editing.EditAction;
import org.merit.ui.editing.Problem;

/** The name and the demand, the table of units, and the curves of the one under the cursor. */
final class UnitsPage implements CasePage {
  /** On a page lower than this, the curves stand beside the table, not below it. */
  private static final int LOW_PAGE = 520;

  private final Editing editing;
  private final FieldBox demand;
  private final Button delete;
  private final PartTable table;
  private final SwitchChoice switchable;
  private final UnitCurves curves;

  UnitsPage(
      Composite body, FormToolkit toolkit, Editing editing, Runnable typed, Runnable showProfile) {
    this.editing = editing;

    Composite top = CaseMenus.row(body, toolkit, 7);
    FieldBox name =
        new FieldBox(top, toolkit, editing, editing::model, Literals.DISPATCH_CASE__NAME, 60);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(name.box());
    demand =
        new FieldBox(top, toolkit, editing, editing::model, Literals.DISPATCH_CASE__DEMAND, 125);
    demand
        .box()
        .addListener(
            SWT.MouseUp,
            event -> {
              if (CaseDemand.isProfile(editing.model()) && !editing.model().isSetDemand()) {
                showProfile.run();
              }
            });

    SashForm split = new SashForm(body, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    table = new PartTable(split, editing, Literals.DISPATCH_CASE__UNITS, typed, showProfile);
    switchable = new SwitchChoice(top, toolkit, table);
    CaseMenus.button(top, toolkit, "Add Unit", table::add);
    delete = CaseMenus.button(top, toolkit, "Delete", table::delete);
    curves = new UnitCurves(split, editing::file);
    split.setWeights(62, 38);
    body.addListener(
        SWT.Resize,
        event -> split.setOrientation(body.getSize().y < LOW_PAGE ? SWT.HORIZONTAL : SWT.VERTICAL));
    table.onRow(
        () -> {
          switchable.update();
          showCurves();
        });
    editing.onChange(top, this::showDemand);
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
    return spot.object() instanceof DispatchCase
        ? spot.feature() == Literals.DISPATCH_CASE__DEMAND
        : !(spot.object() instanceof Fuel) && !spot.isByPeriod() && table.has(spot.object());
  }

  @Override
  public void reveal(ProblemSite spot) {
    if (table.has(spot.object())) {
      table.reveal(spot);
    } else {
      demand.reveal();
    }
  }

  @Override
  public void mark(Map<ProblemSite, Problem> found) {

    table.mark(found);
  }

  @Override
  public boolean isEditing() {
    return table.input().isEditing();
  }

  @Override
  public void finishEditing() {
    table.input().finish();
  }

  private void showDemand() {
    DispatchCase model = editing.model();
    // A demand that is being typed over is briefly absent, and must stay editable.
    demand.box().setEditable(!model.isSetProfile());
    if (CaseDemand.isProfile(model)) {
      demand.box().setMessage("see Profile");
    } else {
      demand
          .box()
          .setMessage(
              model.getNetwork() == null
                  ? ""
                  : Figures.brief(CaseDemand.ofBuses(model)[0]) + " at the buses");
    }
  }

  private void showCurves() {
    int row = table.grid().row();
    PartGrid sheet = table.sheet();
    delete.setEnabled(row >= 0);
    if (row >= 0) {
      curves.show((GeneratingUnit) sheet.part(row), sheet.name(row));
    } else {
      curves.explain(sheet.rows() == 0 ? "Add a unit, or paste rows from a spreadsheet." : "");
    }
  }
}
