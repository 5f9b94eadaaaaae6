package org.merit.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class GridTest {
  @Test
  void aCopiedLabelStaysOneCellOfText() {
    Grid grid = new Grid(1, "Solver", "Best");
    grid.row("=1+1", "-2.5");
    grid.row("a\tb", "3");
    assertEquals("Solver\tBest\n'=1+1\t-2.5\n\"a\tb\"\t3\n", grid.tabbed());
  }
}
