package org.merit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.Unit;

class PglibCaseTest {
  private static final String CASE =
      """
      {"demand": [90, 120], "reserves": [5, 5], "time_periods": 2,
       "thermal_generators": {"coal": {"must_run": 0, "power_output_minimum": 40, "power_output_maximum": 100,
         "ramp_up_limit": 20, "ramp_down_limit": 50, "ramp_startup_limit": 70, "ramp_shutdown_limit": 70,
         "time_up_minimum": 4, "time_down_minimum": 2, "power_output_t0": 0, "unit_on_t0": 0,
         "time_up_t0": 0, "time_down_t0": 6, "startup": [{"lag": 2, "cost": 300}, {"lag": 5, "cost": 500}],
         "piecewise_production": [{"mw": 40, "cost": 800}, {"mw": 99.99999999999999, "cost": 2000}]}},
       "renewable_generators": {"wind": {"power_output_minimum": [0, 0], "power_output_maximum": [60, 45]}}}
      """;

  @TempDir Path folder;

  private LoadedCase open(String text) throws IOException, InputException {
    Files.writeString(folder.resolve("day.json"), text);
    return Cases.standard().open("day.json", folder);
  }

  /** By the library's MODEL.tex, a start ramps from the minimum: 40 + 20 MW, and not 70. */
  @Test
  void rampsAboveTheMinimumLimitStartsAndStops() throws Exception {
    List<Unit> units = open(CASE).problem().units();
    Commitment rule = units.get(0).commitment().orElseThrow();
    assertEquals(
        List.of(60.0, 70.0, -6.0, 500.0),
        List.of(rule.startMaxMw(), rule.stopMaxMw(), rule.initialHours(), rule.startCost(6)));
    assertEquals(1400, units.get(0).cost(70), 1e-9);
    assertEquals(45, units.get(1).maxMw(1));
    assertEquals(0, open(CASE).model().getUnits().get(1).getReserveMax());
  }

  @Test
  void faultsHaveTheirLine() {
    String message =
        assertThrows(InputException.class, () -> open(CASE.replace("[60, 45]", "[60]")))
            .getMessage();
    assertTrue(
        message.startsWith("day.json:7: ") && message.contains("\"time_periods\" is 2"), message);
  }

  @Test
  void anUnknownKeyIsNamed() throws Exception {
    assertTrue(
        open(CASE.replace("\"reserves\"", "\"reserve\""))
            .warnings()
            .get(1)
            .message()
            .contains("\"reserve\" is not a key"));
  }
}
