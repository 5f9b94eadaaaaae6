package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileFileTest {
  @TempDir Path folder;

  /** The cheap unit gives 80 MW and then, held by its ramp, 100: 800 + 1000 + 50 * 30 = 3300 $. */
  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(
        folder.resolve("pair.json"),
        """
        {"demand": 50, "units": [
          {"name": "A", "pmin": 0, "pmax": 200, "c1": 10, "ramp_up": 20, "ramp_down": 20},
          {"name": "B", "pmin": 0, "pmax": 60, "c1": 30}]}""");
    Files.writeString(folder.resolve("load.csv"), "Zeit;Last (GW)\r\n00:00;0,08\r\n01:00;0,15\r\n");
  }

  @Test
  void aProfileIsSolvedPricedSavedAndAudited() throws Exception {
    Installation merit = new Installation(folder);
    Installation.Result solved =
        merit.run("solve pair.json --demand load.csv --json --out day.csv").expect(0);
    assertEquals(3300, solved.number("cost"), 1e-3);
    // A MW more in the first hour costs 10, and lets A replace one of B's in the second.
    JsonArray prices = solved.json().getAsJsonArray("marginal_price");
    assertEquals(10 - 20, prices.get(0).getAsDouble(), 1e-3);
    assertEquals(30, prices.get(1).getAsDouble(), 1e-3);
    assertEquals(
        3300,
        merit.run("check pair.json day.csv --demand load.csv --json").expect(0).number("cost"),
        1e-3);
    Files.writeString(folder.resolve("steep.csv"), "Hour,Demand,A,B\n1,80,80,0\n2,150,150,0\n");
    merit.run("check pair.json steep.csv --demand load.csv").expect(1, "hour 2");
    merit.run("solve pair.json --demand 1,250").expect(2, "'1,250' is not a number");
  }

  @Test
  void aStudyKeepsItsProfile() throws Exception {
    Installation merit = new Installation(folder);
    Files.writeString(
        folder.resolve("study.json"),
        """
        {"cases": [{"case": "pair.json", "demand": "load.csv"}, {"case": "pair.json", "demand": [80, 90, 70]}],
         "solvers": ["exact", "rga"], "runs": 2, "evaluations": 500}""");
    merit.run("study study.json --out first").expect(0);
    Files.delete(folder.resolve("load.csv"));
    merit.run("study first/inputs/study.json --out again").expect(0);
    String report = Files.readString(folder.resolve("again/report.html"));
    assertTrue(
        report.contains("stacked in merit order") && report.contains("3300.0000 $."), report);
  }
}
