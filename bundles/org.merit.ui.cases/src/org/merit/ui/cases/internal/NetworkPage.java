package org.merit.ui.cases.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkLine;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.edit.NetworkEdits;
import org.merit.model.edit.NetworkSummary;
import org.merit.model.edit.PartList;
import org.merit.ui.editing.EditAction;
import org.merit.ui.editing.Problem;

/** The tables of buses, lines and links, one at a time, and the diagram beside them. */
final class NetworkPage implements CasePage {
  private final Editing editing;
  private final StackLayout either = new StackLayout();
  private final StackLayout stack = new StackLayout();
  private final Composite present;
  private final Composite absent;
  private final Map<PartTable, Button> tables = new LinkedHashMap<>();
  private final Button outages;
  private final Button add;
  private final Button delete;
  private final Label summary;
  private final FieldBox base;
  private PartTable front;

  NetworkPage(
      Composite body, FormToolkit toolkit, Editing editing, Runnable typed, Runnable showProfile) {
    this.editing = editing;
    Composite frame = toolkit.createComposite(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
    frame.setLayout(either);
    absent = toolkit.createComposite(frame);
    GridLayoutFactory.fillDefaults().margins(12, 12).spacing(0, 10).applyTo(absent);
    CaseMenus.note(
        absent,
        toolkit,
        "This case has no network, so no line limits its dispatch. A new network has one bus with the whole demand and every unit and store. Add or paste the other buses and the lines.");
    CaseMenus.button(absent, toolkit, "Add Network", this::addNetwork);

    present = toolkit.createComposite(frame);
    GridLayoutFactory.fillDefaults().applyTo(present);
    List<EReference> lists = GridPackage.Literals.NETWORK_MODEL.getEAllContainments();
    Composite top = CaseMenus.row(present, toolkit, lists.size() + 3);
    SashForm split = new SashForm(present, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    Composite pile = toolkit.createComposite(split);
    pile.setLayout(stack);
    new CaseDiagram(split, editing);
    split.setWeights(57, 43);
    for (EReference list : lists) {
      tables.put(
          new PartTable(pile, editing, list, typed, showProfile),
          toolkit.createButton(top, "", SWT.RADIO));
    }
    front = tables.keySet().iterator().next();
    outages = toolkit.createButton(top, "All outages", SWT.CHECK);
    outages.setToolTipText(
        "The dispatch must stay within the limits when any one line is lost. To mark only some lines, use the column outage.");
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(outages);
    outages.addListener(SWT.Selection, event -> markOutages());
    add = CaseMenus.button(top, toolkit, "", () -> front.add());
    delete = CaseMenus.button(top, toolkit, "Delete", () -> front.delete());

    Composite bottom = CaseMenus.row(present, toolkit, 4);
    summary = toolkit.createLabel(bottom, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(summary);
    base =
        new FieldBox(
            bottom,
            toolkit,
            editing,
            () -> editing.model().getNetwork(),
            GridPackage.Literals.NETWORK_MODEL__BASE_MVA,
            40);
    CaseMenus.button(bottom, toolkit, "Remove Network", this::removeNetwork)
        .setToolTipText("The load of all buses stays, as the demand");

    tables.forEach(this::connect);
    editing.onChange(frame, this::refresh);
    editing.onSelection(
        frame,
        () ->
            editing.selection().stream()
                .findFirst()
                .flatMap(this::tableOf)
                .filter(table -> table != front)
                .ifPresent(this::turnTo));
  }

  @Override
  public void setFocus() {
    (either.topControl == present ? front.grid() : absent).setFocus();
  }

  @Override
  public void edit(EditAction action) {
    if (editing.model().getNetwork() != null) {
      front.edit(action);
    }
  }

  @Override
  public boolean shows(ProblemSite spot) {
    return spot.feature() == Literals.DISPATCH_CASE__NETWORK
        || spot.object() instanceof NetworkModel
        || !spot.isByPeriod() && tableOf(spot.object()).isPresent();
  }

  @Override
  public void reveal(ProblemSite spot) {
    for (PartTable table : tables.keySet()) {
      if (table.has(spot.object())) {
        turnTo(table);
        table.reveal(spot);
        return;
      }
      if (table.sheet().list().feature() == spot.feature()) {
        turnTo(table);
      }
    }
    if (spot.feature() == GridPackage.Literals.NETWORK_MODEL__BASE_MVA) {
      base.reveal();
    } else {
      setFocus();
    }
  }

  @Override
  public void mark(Map<ProblemSite, Problem> problems) {
    tables.keySet().forEach(table -> table.mark(problems));
    base.mark(problems);
  }

  @Override
  public boolean isEditing() {
    return tables.keySet().stream().anyMatch(table -> table.input().isEditing());
  }

  @Override
  public void finishEditing() {
    tables.keySet().forEach(table -> table.input().finish());
  }

  private void connect(PartTable table, Button choice) {
    table.onRow(() -> delete.setEnabled(front.grid().row() >= 0));
    choice.addListener(
        SWT.Selection,
        event -> {
          if (choice.getSelection() && table != front) {
            finishEditing();
            // Or the next edit would turn back to the table of the part that was selected.
            editing.select(this, List.of(editing.model().getNetwork()));
            turnTo(table);
            table.publish();
          }
        });
    // The pointer goes on to the table; the arrow keys stay among the choices.
    choice.addListener(
        SWT.MouseUp,
        event ->
            choice
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!choice.isDisposed()) {
                        setFocus();
                      }
                    }));
  }

  private Optional<PartTable> tableOf(EObject object) {
    return tables.keySet().stream().filter(table -> table.has(object)).findFirst();
  }

  private void turnTo(PartTable table) {
    boolean focused = front.grid().cells().isFocusControl();
    front = table;
    tables.forEach((each, choice) -> choice.setSelection(each == table));
    stack.topControl = table.grid();
    table.grid().getParent().layout();
    PartList list = table.sheet().list();
    outages.setVisible(list.feature() == GridPackage.Literals.NETWORK_MODEL__LINES);
    add.setText("Add " + list.singular());
    delete.setEnabled(table.grid().row() >= 0);
    add.getParent().layout();
    if (focused) {
      table.grid().setFocus();
    }
  }

  private void refresh() {
    NetworkModel network = editing.model().getNetwork();
    either.topControl = network == null ? absent : present;
    if (network != null) {
      tables.forEach(
          (table, choice) -> choice.setText(table.sheet().list().count(table.sheet().rows())));
      long marked = network.getLines().stream().filter(NetworkLine::isOutage).count();
      outages.setEnabled(!network.getLines().isEmpty());
      outages.setSelection(marked > 0 && marked == network.getLines().size());
      summary.setText(NetworkSummary.of(editing.model()));
      summary.setToolTipText(summary.getText());
      turnTo(front);
    }
    present.getParent().layout();
  }

  private void markOutages() {
    boolean marked = outages.getSelection();
    finishEditing();
    editing.perform(() -> new NetworkEdits(editing.model()).markOutages(marked));
  }

  private void addNetwork() {
    editing.performAndSelect(() -> new NetworkEdits(editing.model()).add());
    setFocus();
  }

  private void removeNetwork() {
    finishEditing();
    editing.perform(() -> new NetworkEdits(editing.model()).remove());
    setFocus();
  }
}
