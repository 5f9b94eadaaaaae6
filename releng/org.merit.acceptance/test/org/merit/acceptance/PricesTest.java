package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.acceptance.Installation.Result;

class PricesTest {
  @TempDir Path folder;

  private Result run(String line) throws Exception {
    return new Installation(folder).run(line);
  }

  @Test
  void lambdaPricesTheTextbookCaseAndRefusesValvePoints() throws Exception {
    Result result = run("solve wood3 --solver lambda --json").expect(0);
    assertEquals("optimal", result.text("status"));
    assertEquals(9.148, result.number("marginal_price"), 5e-4);
    run("solve valve3 --solver lambda").expect(2, "G1 has valve points", "default solver");
  }

  @Test
  void aHeuristicIsShownAgainstTheBound() throws Exception {
    Result result = run("solve valve3 --solver rga --bound-time 60 --json").expect(0);
    assertEquals("feasible", result.text("status"));
    assertEquals(8234.0717, result.number("lower_bound"), 1e-3);
    assertEquals(1 - 8234.0717 / result.number("cost"), result.number("gap"), 2e-7);
    assertFalse(run("solve valve3 --solver rga --no-bound --json").json().has("lower_bound"));
  }

  @Test
  void aSweepIsInOrderAndMarksWhatCannotBeReached() throws Exception {
    List<String> rows =
        run("sweep wood3 --from 250 --to 1250 --step 200").expect(0).out().lines().toList();
    assertEquals(7, rows.size());
    assertEquals("250,infeasible,,,,,,,demand-too-low", rows.get(1));
    assertTrue(rows.get(4).matches("850,optimal,8194\\.35\\d*,9\\.14.*"), rows.get(4));
    assertEquals("1250,infeasible,,,,,,,demand-too-high", rows.get(6));
  }
}
