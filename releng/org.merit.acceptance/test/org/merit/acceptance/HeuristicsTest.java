package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.acceptance.Installation.Result;

class HeuristicsTest {
  /** Valve points, zones and losses together. */
  private static final String CASE =
      """
      {"demand": 600,
       "units": [
        {"name": "A", "pmin": 100, "pmax": 400, "c0": 561, "c1": 7.92, "c2": 0.00156, "e": 300, "f": 0.0315, "zones": [[280, 320]]},
        {"name": "B", "pmin": 100, "pmax": 400, "c0": 310, "c1": 7.85, "c2": 0.00194, "e": 200, "f": 0.042, "zones": [[230, 260]]},
        {"name": "C", "pmin": 50, "pmax": 200, "c0": 78, "c1": 7.97, "c2": 0.00482, "e": 150, "f": 0.063}],
       "loss": {"base_mva": 100, "B": [[0.003, 0.001, 0], [0.001, 0.009, 0], [0, 0, 0.012]]}}""";

  @TempDir Path folder;

  @Test
  void everyHeuristicIsInstalledAndNoneBeatsTheBound() throws Exception {
    Files.writeString(folder.resolve("rough.json"), CASE);
    Installation merit = new Installation(folder);
    Result exact = merit.run("solve rough.json --solver exact --json").expect(0);
    assertEquals("optimal", exact.text("status"));
    assertTrue(exact.number("loss") > 1);
    double bound = exact.number("lower_bound");
    for (String id : List.of("rga", "bga", "faga", "svma", "xhc", "pso", "npso-lrs", "soh-pso")) {
      JsonObject result =
          merit
              .run("solve rough.json --runs 4 --evaluations 5000 --json --solver " + id)
              .expect(0)
              .json();
      assertEquals(4, result.getAsJsonArray("runs").size(), id);
      for (JsonElement each : result.getAsJsonArray("runs")) {
        JsonObject run = each.getAsJsonObject();
        assertEquals("feasible", run.get("status").getAsString(), id);
        // The audit's tolerance of 1e-6 MW is worth less than this.
        assertTrue(run.get("cost").getAsDouble() >= bound - 1e-4, () -> id + ": " + run);
      }
    }
  }
}
