package org.merit.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.jfree.chart.title.TextTitle;
import org.junit.jupiter.api.Test;
import org.merit.charts.network.NetworkElement;
import org.merit.ui.CaseFocus;
import org.merit.ui.ChartCanvas;
import org.merit.ui.grid.Grid;

class NetworkResultsTest extends SolveFixture {
  @Test
  void theDiagramFollowsTheSliderAndItsTablesShareTheSelection() throws CoreException {
    file("load.csv", "hour,MW\n1,400\n2,1000\n");
    openCase("pjm5");
    Path file = project.getFile("pjm5.json").getLocation().toPath();
    type("Demand (MW)", "load.csv");
    solve();
    // Li and Bo's prices at 1000 MW. At 400 MW, Brighton serves all.
    awaitHeadline("Hour 2. At its limit: line D-E. Prices: 10.00 to 39.94 $/MWh.");
    for (CTabFolder folder : all(resultsView(), CTabFolder.class)) {
      for (Control child : folder.getChildren()) {
        assertTrue(
            child instanceof ToolBar
                || !child.getVisible()
                || child == folder.getSelection().getControl(),
            "Only the chosen tab's control may be seen, not " + child);
      }
    }
    await("the binding lines", () -> table("Binds").isPresent());
    table("Binds").orElseThrow().reveal(0, 0);
    assertEquals(Optional.of(NetworkElement.line("D-E")), CaseFocus.SHARED.element(file));

    CaseFocus.SHARED.selectElement(file, Optional.of(NetworkElement.bus("C")));
    await("bus C's row", () -> table("Bus").filter(buses -> buses.row() == 2).isPresent());

    Scale slider = all(resultsView(), Scale.class).get(0);
    slider.setSelection(0);
    slider.notifyListeners(SWT.Selection, new Event());
    awaitHeadline("Hour 1. Nothing is at its limit. Price: 10.00 $/MWh.");
    assertEquals(Optional.of(NetworkElement.bus("C")), CaseFocus.SHARED.element(file));
    CaseFocus.SHARED.selectElement(file, Optional.empty());
  }

  private void awaitHeadline(String words) {
    await(
        words,
        () ->
            all(resultsView(), ChartCanvas.class).stream()
                .flatMap(canvas -> canvas.chart().stream())
                .filter(chart -> chart.getSubtitleCount() > 0)
                .anyMatch(
                    chart ->
                        chart.getSubtitle(0) instanceof TextTitle title
                            && title.getText().equals(words)));
  }

  private Optional<Grid> table(String heading) {
    return all(resultsView(), Grid.class).stream()
        .filter(
            grid ->
                IntStream.range(0, grid.view().columns())
                    .mapToObj(grid.view()::heading)
                    .anyMatch(heading::equals))
        .findFirst();
  }
}
