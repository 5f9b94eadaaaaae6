package org.merit.ui.cases.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.charts.Curve;
import org.merit.charts.PeriodChart;
import org.merit.model.CaseDemand;
import org.merit.model.CasePeriods;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.edit.ProfileGrid;
import org.merit.model.edit.ProfileSummary;
import org.merit.ui.ChartCanvas;
import org.merit.ui.editing.EditAction;
import org.merit.ui.editing.Problem;
import org.merit.ui.grid.Grid;

/**
 * One demand or a profile, with the reserve and the shed price: a table of periods, and its plot.
 */
final class ProfilePage implements CasePage {
  private static final List<EAttribute> BOXED =
      List.of(
          Literals.DISPATCH_CASE__PERIOD_MINUTES,
          Literals.DISPATCH_CASE__RESERVE,
          Literals.DISPATCH_CASE__SHED_PRICE);

  private final Editing editing;
  private final Button single;
  private final Button profile;
  private final Button addPeriod;
  private final Button addSeries;
  private final Map<EStructuralFeature, FieldBox> boxes = new HashMap<>();
  private final SashForm split;
  private final Grid grid;
  private final ChartCanvas plot;
  private final Label summary;
  private final GridInput input;
  private final GridClipboard clipboard;
  private final ProfileActions actions;
  private ProfileGrid content;
  private int plotted;

  ProfilePage(Composite body, FormToolkit toolkit, Editing editing, Runnable typed) {
    this.editing = editing;
    content = new ProfileGrid(editing.model());
    Composite top = CaseMenus.row(body, toolkit, 6);
    Composite values = CaseMenus.row(body, toolkit, 2 * BOXED.size());
    ((GridLayout) values.getLayout()).horizontalSpacing = 10;
    BOXED.forEach(
        each -> boxes.put(each, new FieldBox(values, toolkit, editing, editing::model, each, 60)));
    split = new SashForm(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    grid = new Grid(split, content);
    plot = new ChartCanvas(split);
    split.setWeights(28, 72);
    summary = toolkit.createLabel(body, "");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(summary);
    input = new GridInput(grid, editing, typed);
    grid.cells().onMove(this::follow);
    plot.onPeriod(period -> grid.reveal(period, grid.column()));
    clipboard = new GridClipboard(grid, input, editing);
    actions = new ProfileActions(editing, grid, input);

    single = toolkit.createButton(top, "One demand", SWT.RADIO);
    single.setToolTipText("Keeps the peak of the profile, and each series' value at the peak");
    profile = toolkit.createButton(top, "Hourly profile", SWT.RADIO);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(profile);
    addPeriod = CaseMenus.button(top, toolkit, "Add Hour", actions::addPeriod);
    addSeries = CaseMenus.button(top, toolkit, "Add Series...", actions::addSeries);
    addSeries.setToolTipText(
        "Give a value by period: the reserve, a bus's load, a unit's available or required output or cost adder, or a store's inflow or energy limits");
    CaseMenus.button(top, toolkit, "Paste Profile", actions::pasteWhole)
        .setToolTipText("Replace all demands with a column or row from a spreadsheet");
    CaseMenus.button(top, toolkit, "Load...", actions::load)
        .setToolTipText("Replace all demands with those of a CSV or xlsx file");
    CaseMenus.attach(
        grid.cells(),
        menu -> {
          clipboard.addTo(menu);
          actions.addTo(menu);
        });
    single.addListener(SWT.Selection, event -> choose(single, actions::toSingleDemand));
    profile.addListener(SWT.Selection, event -> choose(profile, actions::toProfile));
    editing.onChange(grid.cells(), this::refresh);
  }

  @Override
  public void setFocus() {
    (CaseDemand.isProfile(editing.model()) ? grid.cells() : single).setFocus();
  }

  @Override
  public void edit(EditAction action) {
    if (content.rows() > 0) {
      clipboard.edit(action);
    } else if (action == EditAction.PASTE) {
      actions.pasteWhole();
    }
  }

  @Override
  public boolean shows(ProblemSite spot) {
    return spot.isByPeriod() || boxes.containsKey(spot.feature());
  }

  @Override
  public void reveal(ProblemSite spot) {
    if (spot.isByPeriod()) {
      Point cell = cellOf(spot);
      grid.reveal(cell.y, cell.x);
      setFocus();
    } else {
      Optional.ofNullable(boxes.get(spot.feature())).ifPresent(FieldBox::reveal);
    }
  }

  @Override
  public void mark(Map<ProblemSite, Problem> problems) {
    Map<Point, Problem> cells = new HashMap<>();
    problems.forEach(
        (spot, problem) -> {
          if (spot.isByPeriod()) {
            cells.putIfAbsent(cellOf(spot), problem);
          }
        });
    // A period's own problem comes before what the fleet makes of it.
    ProfileSummary fleet = new ProfileSummary(editing.model());
    for (int row = 0; row < content.rows(); row++) {
      Point cell = new Point(0, row);
      fleet
          .shortfall(row)
          .ifPresent(text -> cells.putIfAbsent(cell, new Problem(false, 0, text, "")));
    }
    grid.cells().mark(cells);
    boxes.values().forEach(box -> box.mark(problems));
  }

  @Override
  public boolean isEditing() {
    return input.isEditing();
  }

  @Override
  public void finishEditing() {
    input.finish();
  }

  /** A problem with a whole list is shown at its first value. */
  private Point cellOf(ProblemSite spot) {
    return new Point(spot.series().map(content::columnOf).orElse(0), Math.max(0, spot.index()));
  }

  private void choose(Button chosen, Runnable change) {
    if (chosen.getSelection() && (chosen == profile) != CaseDemand.isProfile(editing.model())) {
      change.run();
    }
  }

  private void refresh() {
    DispatchCase model = editing.model();
    boolean listed = CaseDemand.isProfile(model);
    int columns = content.columns();
    content = new ProfileGrid(model);
    single.setSelection(!listed);
    profile.setSelection(listed);
    profile.setText(model.getPeriodMinutes() == 60 ? "Hourly profile" : "Profile");
    addPeriod.setText("Add " + CasePeriods.title(model));
    addPeriod.setEnabled(listed);
    addSeries.setEnabled(content.rows() > 0);
    addPeriod.getParent().layout();
    input.show(content);
    if (columns != content.columns()) {
      int share = Math.min(60, 12 + 16 * content.columns());
      split.setWeights(share, 100 - share);
    }
    split.setMaximizedControl(listed ? null : plot);
    summary.setText(new ProfileSummary(model).text());
    plot();
  }

  private void follow() {
    plot.markPeriod(grid.row());
    if (grid.column() != plotted) {
      plot();
    }
  }

  /** Plots the column under the cursor, and the demand too if that is in the same unit. */
  private void plot() {
    plotted = grid.column();
    if (content.rows() == 0) {
      plot.showMessage(
          CaseDemand.isProfile(editing.model())
              ? "The profile is empty."
              : "The case has one demand, on the "
                  + (editing.model().getNetwork() == null || editing.model().isSetDemand()
                      ? "Units"
                      : "Network")
                  + " page. Paste or load a profile to dispatch a day.");
      return;
    }
    boolean power = content.heading(plotted).endsWith("(MW)");
    List<Curve> curves =
        IntStream.of(power ? 0 : plotted, plotted)
            .distinct()
            .mapToObj(
                column ->
                    PeriodChart.curve(
                        content.title(column), content.rows(), row -> content.number(row, column)))
            .toList();
    String noun = CasePeriods.noun(editing.model());
    String axis = curves.size() > 1 ? "Power (MW)" : content.heading(plotted);
    plot.refresh(theme -> PeriodChart.of(curves, noun, axis, theme));
  }
}
