package org.merit.ui.tests.cases;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.merit.ui.ClipboardText;
import org.merit.ui.Ids;
import org.merit.ui.grid.Grid;
import org.merit.ui.grid.GridCanvas;
import org.merit.ui.tests.WorkbenchFixture;

/** A case in its editor, and the gestures of a user. */
abstract class CaseFixture extends WorkbenchFixture {
  static final String UNDO = IWorkbenchCommandConstants.EDIT_UNDO;
  static final String REDO = IWorkbenchCommandConstants.EDIT_REDO;
  static final String SAVE = IWorkbenchCommandConstants.FILE_SAVE;
  static final int PMAX = 3;
  static final String TWO_UNITS =
      """
      {"demand": 150,
       "units": [{"name": "A", "pmin": 10, "pmax": 100, "c1": 7.25},
                 {"name": "B", "pmin": 5, "pmax": 80, "c1": 9}],
       "loss": {"base_mva": 100, "B": [[0.001, 0.0002], [0.0002, 0.003]], "B0": [0.01, 0.02]}}
      """;

  Path openCase(String text) throws CoreException {
    IFile file = file("case.json", text);
    IDE.openEditor(page, file, Ids.CASE_EDITOR);
    settle();
    return file.getLocation().toPath();
  }

  FormEditor editor() {
    return (FormEditor) page.getActiveEditor();
  }

  CTabFolder tabs() {
    return find(
        CTabFolder.class,
        folder -> folder.getItemCount() == 7 && folder.getItem(0).getText().equals("Units"));
  }

  void turnTo(String title) {
    Event event = new Event();
    event.item =
        Arrays.stream(tabs().getItems())
            .filter(tab -> tab.getText().equals(title))
            .findFirst()
            .orElseThrow();
    tabs().setSelection((CTabItem) event.item);
    tabs().notifyListeners(SWT.Selection, event);
    settle();
  }

  <T extends Control> T onPage(Class<T> type) {
    return all(tabs().getSelection().getControl(), type).stream()
        .filter(Control::isVisible)
        .findFirst()
        .orElseThrow();
  }

  String cell(int row, int column) {
    return onPage(Grid.class).view().text(row, column - 1);
  }

  void press(int key, int modifiers) {
    Event event = new Event();
    event.keyCode = key;
    event.stateMask = modifiers;
    onPage(GridCanvas.class).notifyListeners(SWT.KeyDown, event);
  }

  /** Columns count as in the table, whose column 0 holds the labels of the rows. */
  void goTo(int row, int column) {
    onPage(GridCanvas.class).setFocus();
    press(SWT.HOME, SWT.MOD1);
    IntStream.range(0, row).forEach(step -> press(SWT.ARROW_DOWN, 0));
    IntStream.range(1, column).forEach(step -> press(SWT.ARROW_RIGHT, 0));
  }

  Text openCell() {
    press(SWT.F2, 0);
    return all(onPage(GridCanvas.class), Text.class).get(0);
  }

  void enter(int row, int column, String text) {
    goTo(row, column);
    Text box = openCell();
    box.setText(text);
    Event event = new Event();
    event.detail = SWT.TRAVERSE_RETURN;
    box.notifyListeners(SWT.Traverse, event);
    settle();
  }

  void paste(String text) throws CommandException {
    ClipboardText.copy(text);
    execute(IWorkbenchCommandConstants.EDIT_PASTE);
  }

  void tick(String choice) {
    button(choice).setSelection(true);
    button(choice).notifyListeners(SWT.Selection, new Event());
    settle();
  }

  boolean says(String words) {
    return all(window.getShell(), Label.class).stream()
        .anyMatch(label -> label.isVisible() && label.getText().contains(words));
  }

  List<IMarker> markers() {
    try {
      return List.of(
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .findMarkers(Ids.PROBLEM_MARKER, true, IResource.DEPTH_INFINITE));
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
