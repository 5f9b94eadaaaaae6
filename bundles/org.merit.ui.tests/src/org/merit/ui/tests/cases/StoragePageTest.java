package org.merit.ui.tests.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class StoragePageTest extends CaseFixture {
  @Test
  void commitmentAndStoresAreEditedAndTheirProblemsLeadToTheirCells() throws Exception {
    openCase(
        """
        {"demand": [50, 120], "units": [{"name": "G", "pmin": 0, "pmax": 100, "c1": 7}]}
        """);
    goTo(0, 1);
    tick("Switchable");
    assertEquals("yes", cell(0, 7));
    enter(0, 8, "-31");
    turnTo("Storage");
    click(button("Add Store"));
    enter(0, 3, "-47");
    await("both problems", () -> markers().stream().anyMatch(each -> says(each, "-47")));

    for (String wrong : List.of("-31", "-47")) {
      IDE.gotoMarker(
          editor(), markers().stream().filter(each -> says(each, wrong)).findFirst().orElseThrow());
      settle();
      assertEquals(wrong, openCell().getText());
    }
    execute(UNDO);
    turnTo("Profile");
    assertTrue(says("needs 20 MW from the stores"));
    for (int step = 0; step < 3; step++) {
      execute(UNDO);
    }
    assertFalse(editor().isDirty());
  }

  private static boolean says(IMarker marker, String words) {
    return marker.getAttribute(IMarker.MESSAGE, "").contains(words);
  }
}
