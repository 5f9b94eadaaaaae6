package org.merit.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;

/**
 * Base gives 100 MW at 10 $/MWh. In hour 1 it also fills the battery with 20 MWh. Hour 2 is then 30
 * MW short, so Peak starts for 500 $ and gives that at 50 $/MWh. It sets the price, and so loses
 * its start cost.
 */
class CommitmentResultsTest extends SolveFixture {
  private static final String CASE =
      """
      {"format": 2, "name": "two", "demand": [60, 150],
       "units": [{"name": "Base", "pmin": 0, "pmax": 100, "c1": 10},
                 {"name": "Peak", "pmin": 10, "pmax": 100, "c1": 50,
                  "commitment": {"initial": -5, "start_costs": [[0, 500]]}}],
       "storage": [{"name": "Battery", "charge_max": 20, "discharge_max": 20, "energy_max": 20}]}
      """;

  @Test
  void startsStoresAndLossesAreShownAndAHeuristicSaysWhyItRefuses() throws CoreException {
    open(file("two.json", CASE));
    assertEquals("1e-4, with commitment", field("gap").getMessage());
    assertEquals("", field("gap").getText());
    solve();
    assertEquals(1800 + 1500 + 500, total("Cost"), 1e-6);
    assertEquals(500, total("Start cost"));
    assertEquals(List.of(List.of("2", "Peak", "start", "6.00", "500.00")), rows("Event"));
    assertEquals(List.of("200.00"), column("Purchases $"));
    assertEquals("-500.00", column("Profit $").get(1));
    assertFalse(words(resultsView()).contains("--set"), words(resultsView()));
    choose("faga");
    solve();
    assertSays(solveView(), "it cannot switch units off");
  }
}
