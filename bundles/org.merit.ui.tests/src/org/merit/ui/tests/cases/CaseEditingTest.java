package org.merit.ui.tests.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.merit.ui.CaseSource;

class CaseEditingTest extends CaseFixture {
  @Test
  void anEditIsUndoneRedoneSolvableAndSaved() throws Exception {
    Path file = openCase(TWO_UNITS);
    CaseSource source = editor().getAdapter(CaseSource.class);
    String untouched = source.fingerprint();
    enter(1, PMAX, "95,5");
    assertEquals(95.5, source.problem().units().get(1).maxMw());
    execute(UNDO);
    assertEquals("80", cell(1, PMAX));
    assertFalse(editor().isDirty());
    assertEquals(untouched, source.fingerprint());
    execute(REDO);
    execute(SAVE);
    assertFalse(editor().isDirty());
    assertTrue(
        Files.readString(file)
            .contains("{\"name\": \"B\", \"pmin\": 5, \"pmax\": 95.5, \"c1\": 9}"));
  }

  @Test
  void theGridScrollsToItsCursor() throws Exception {
    String unit = "{\"pmin\": 0, \"pmax\": 100, \"c1\": 9}";
    openCase(
        "{\"demand\": 150, \"units\": [" + String.join(",", Collections.nCopies(200, unit)) + "]}");
    Table table = onPage(Table.class);
    goTo(0, 1);
    press(SWT.END, SWT.MOD1);
    await("the last cell in view", () -> shows(table, 199, table.getColumnCount() - 1));
    press(SWT.HOME, SWT.MOD1);
    await("the first cell in view", () -> shows(table, 0, 1));
  }

  private static boolean shows(Table table, int row, int column) {
    Rectangle cell = table.getItem(row).getBounds(column);
    // On GTK a cell's x ignores the scrolling, and the client area's x is the distance scrolled.
    Rectangle view =
        new Rectangle(table.getClientArea().x, 0, table.getSize().x, table.getSize().y);
    return view.contains(cell.x + cell.width / 2, cell.y + cell.height / 2);
  }

  @Test
  void allPagesShareOneHistoryInWhichTypingIsOneStep() throws Exception {
    openCase(TWO_UNITS);
    Text demand = find(Text.class, box -> box.getText().equals("150"));
    List.of("1", "12", "120").forEach(demand::setText);
    turnTo("Losses");
    enter(0, 2, "0.0005");
    assertEquals("0.0005", cell(1, 1));
    turnTo("Source");
    StyledText source = onPage(StyledText.class);
    source.replaceTextRange(source.getText().indexOf("\"A\"") + 1, 1, "Z");
    turnTo("Units");
    assertEquals("Z", cell(0, 1));
    execute(UNDO);
    execute(UNDO);
    assertEquals("120", demand.getText());
    execute(UNDO);
    assertEquals(TWO_UNITS, source.getText());
  }

  @Test
  void aPastedBlockAddsAUnitAndItsLossesInOneStepOrIsRefusedWhole() throws Exception {
    openCase(TWO_UNITS);
    goTo(1, 1);
    paste("B\t1\t70\nC\t2\tsixty\n");
    assertTrue(says("Pasted row 2, pmax"));
    assertFalse(editor().isDirty());
    paste("B\t1\t70\nC\t2\t60,5\n");
    assertEquals("60.5", cell(2, PMAX));
    turnTo("Losses");
    assertEquals(List.of("C", "0", "0.02"), List.of(cell(2, 0), cell(2, 3), cell(3, 2)));
    execute(UNDO);
    assertFalse(editor().isDirty());
  }

  @Test
  void theTreeMovesCopiesAndDeletesUnitsWithTheirLosses() throws Exception {
    openCase(TWO_UNITS);
    goTo(1, 1);
    turnTo("Model");
    click(button("Move Up"));
    onPage(Tree.class).setFocus();
    execute(IWorkbenchCommandConstants.EDIT_COPY);
    execute(IWorkbenchCommandConstants.EDIT_PASTE);
    assertEquals("Unit B_2, 5 to 80 MW", onPage(Tree.class).getItem(0).getItem(1).getText());
    execute(IWorkbenchCommandConstants.EDIT_DELETE);
    turnTo("Losses");
    assertEquals(List.of("B", "0.003", "0.02"), List.of(cell(0, 0), cell(0, 1), cell(2, 1)));
  }

  @Test
  void aProblemIsMarkedAndLeadsToItsCell() throws Exception {
    openCase(TWO_UNITS);
    enter(1, 2, "");
    await("the marker", () -> !markers().isEmpty());
    assertTrue(markers().get(0).getAttribute(IMarker.MESSAGE, "").startsWith("unit B: pmin"));
    goTo(0, 1);
    turnTo("Source");
    IDE.gotoMarker(editor(), markers().get(0));
    openCell().setText("6");
    execute(SAVE);
    assertEquals("6", cell(1, 2));
    await("the marker to go", () -> markers().isEmpty());
  }

  @Test
  void aLoadProfileSurvivesEditing() throws Exception {
    Path file = openCase(TWO_UNITS.replace("150", "[150, 90.5]"));
    click(button("Add Unit"));
    execute(SAVE);
    assertTrue(Files.readString(file).contains("\"demand\": [150, 90.5]"));
    assertEquals("G3", cell(2, 1));
  }
}
