package org.merit.ui.cases.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.merit.model.CasePeriods;
import org.merit.model.SeriesSlot;
import org.merit.model.Terms;
import org.merit.model.edit.PartGrid;
import org.merit.model.edit.PartList;
import org.merit.model.edit.PartResults;
import org.merit.model.edit.PeriodEdits;
import org.merit.ui.CaseFocus;
import org.merit.ui.editing.EditAction;
import org.merit.ui.editing.Problem;
import org.merit.ui.grid.CellRange;
import org.merit.ui.grid.Grid;

/**
 * The table of one list of the case, such as its units or its lines, with its menu and selection.
 */
final class PartTable {
  private final Editing editing;
  private final EReference feature;
  private final Grid grid;
  private final GridInput input;
  private final GridClipboard clipboard;
  private final Runnable showProfile;
  private Runnable moved = () -> {};
  private Consumer<IMenuManager> ownItems = menu -> {};
  private PartGrid sheet;
  private Optional<CaseFocus.Dispatch> dispatch = Optional.empty();
  private PartResults results = PartResults.NONE;
  private int followed = -1;

  PartTable(
      Composite parent, Editing editing, EReference feature, Runnable typed, Runnable showProfile) {
    this.editing = editing;
    this.feature = feature;
    this.showProfile = showProfile;
    sheet = new PartGrid(editing.domain(), feature, results);
    grid = new Grid(parent, sheet);
    input = new GridInput(grid, editing, typed);
    clipboard = new GridClipboard(grid, input, editing);
    grid.cells().onMove(this::publish);
    grid.onFilter(this::publish);
    CaseFocus.SHARED.watch(grid, file -> showResults());
    CaseMenus.attach(grid.cells(), this::fillMenu);
    editing.onChange(grid.cells(), this::refresh);
    editing.onSelection(grid.cells(), this::follow);
  }

  Grid grid() {
    return grid;
  }

  PartGrid sheet() {
    return sheet;
  }

  GridInput input() {
    return input;
  }

  /** The listener hears when the cursor is on another row, or its row may have changed. */
  void onRow(Runnable listener) {
    moved = listener;
  }

  /** Lets a page add its own items to the end of the menu. */
  void onMenu(Consumer<IMenuManager> items) {
    ownItems = items;
  }

  /** Whether an object is one of the table's parts, or is within one. */
  boolean has(EObject object) {
    return sheet.list().positionOf(object) >= 0;
  }

  /** Delete removes the parts if their whole rows are selected, and otherwise clears the cells. */
  void edit(EditAction action) {
    if (action == EditAction.DELETE && grid.cells().selectsWholeRows()) {
      delete();
    } else {
      clipboard.edit(action);
    }
  }

  void reveal(ProblemSite spot) {
    grid.reveal(sheet.list().positionOf(spot.object()), columnOf(spot));
    grid.setFocus();
  }

  void mark(Map<ProblemSite, Problem> found) {
    Map<Point, Problem> cells = new HashMap<>();
    found.forEach(
        (spot, problem) -> {
          int row = sheet.list().positionOf(spot.object());
          if (row >= 0) {
            cells.putIfAbsent(new Point(columnOf(spot), row), problem);
            cells.putIfAbsent(new Point(-1, row), problem);
          }
        });
    grid.cells().mark(cells);
  }

  void add() {
    input.finish();
    editing.performAndSelect(
        () -> editing.domain().addChild(sheet.list().owner().orElseThrow(), feature));
    grid.setFocus();
  }

  void delete() {
    input.finish();
    CellRange block = grid.cells().range();
    if (editing.perform(() -> editing.domain().delete(selected()))) {
      grid.cells().select(CellRange.at(block.top(), block.column()));
    }
  }

  /** Makes the part under the cursor the editor's selection. */
  void publish() {
    int row = grid.row();
    if (row >= 0 && (row != followed || !editing.selection().equals(List.of(sheet.part(row))))) {
      followed = row;
      editing.select(grid.cells(), List.of(sheet.part(row)));
    }
    moved.run();
  }

  private int columnOf(ProblemSite spot) {
    return sheet.columnOf(spot.object(), spot.feature());
  }

  private void refresh() {
    takeResults();
    sheet = new PartGrid(editing.domain(), feature, results);
    input.show(sheet);
    moved.run();
  }

  /** New results are sorted and filtered again; the same ones going out of date move no row. */
  private void showResults() {
    PartResults before = results;
    if (takeResults()) {
      sheet = new PartGrid(editing.domain(), feature, results);
      grid.show(sheet, before.figures().equals(results.figures()));
      moved.run();
    }
  }

  /** Takes the figures of the dispatch on show, and tells whether it is another one. */
  private boolean takeResults() {
    Optional<CaseFocus.Dispatch> shown = CaseFocus.SHARED.dispatch(editing.file());
    if (shown.equals(dispatch)) {
      return false;
    }
    dispatch = shown;
    results = shown.map(each -> ShownResults.of(each, feature)).orElse(PartResults.NONE);
    return true;
  }

  List<EObject> selected() {
    return Arrays.stream(grid.cells().selectedRows()).mapToObj(sheet::part).toList();
  }

  /**
   * A part that is newly selected is shown even if that lifts the filter; an edit never does that.
   */
  private void follow() {
    int row = editing.selection().stream().findFirst().map(sheet.list()::positionOf).orElse(-1);
    if (row >= 0 && row != grid.row()) {
      if (row != followed && grid.view().rowOf(row) < 0) {
        grid.clearFilter();
      }
      grid.follow(row, grid.column());
      moved.run();
    }
    followed = row;
  }

  private void duplicate() {
    List<EObject> originals = selected();
    editing.performAndSelect(
        () -> editing.domain().paste(originals.get(originals.size() - 1), originals));
  }

  private void giveByPeriod(EAttribute series) {
    List<SeriesSlot> slots = selected().stream().map(part -> new SeriesSlot(part, series)).toList();
    if (editing.perform(() -> new PeriodEdits(editing.model()).toLists(slots))) {
      showProfile.run();
    }
  }

  private void fillMenu(IMenuManager menu) {
    boolean any = grid.row() >= 0;
    PartList list = sheet.list();
    clipboard.addTo(menu);
    if (any
        && !sheet.role(grid.column()).isResult()
        && sheet.features().get(grid.column()) instanceof EAttribute series
        && Terms.isSeries(series)) {
      menu.add(
          CaseMenus.item(
              "Give &by " + CasePeriods.title(editing.model()), true, () -> giveByPeriod(series)));
    }
    menu.add(new Separator());
    menu.add(CaseMenus.item("&Add " + list.singular(), true, this::add));
    menu.add(CaseMenus.item("D&uplicate " + list.plural(), any, this::duplicate));
    menu.add(CaseMenus.item("Paste as &New " + list.plural(), true, clipboard::pasteAsNew));
    menu.add(CaseMenus.item("&Delete " + list.plural(), any, this::delete));
    ownItems.accept(menu);
  }
}
