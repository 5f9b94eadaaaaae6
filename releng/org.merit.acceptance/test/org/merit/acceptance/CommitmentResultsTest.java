package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** At 120 MW B must start: 2000 $ for A, and 1000 $ for B's fuel and 100 $ for its start. */
class CommitmentResultsTest {
  private static final String PAIR =
      """
      {"format": 2, "demand": [120], "units": [
        {"name": "A", "pmin": 0, "pmax": 100, "c1": 20},
        {"name": "B", "pmin": 10, "pmax": 60, "c1": 50,
         "commitment": {"initial": -1, "start_costs": [[0, 100]]}}]}""";

  @TempDir Path folder;

  @Test
  void theTextSaysWhoRunsAtALoss() throws Exception {
    Files.writeString(folder.resolve("pair.json"), PAIR);
    String text = new Installation(folder).run("solve pair.json").expect(0).out();
    assertTrue(text.contains("Units at a loss: 1 of 2, by 100.00 $"), text);
    assertTrue(text.contains("held on or off"), text);
  }

  @Test
  void aStudyLeavesTheDefaultGapToEachCaseAndReportsTheLoss() throws Exception {
    Files.writeString(folder.resolve("pair.json"), PAIR);
    String study = "{\"cases\": [\"wood3\", \"pair.json\"], \"runs\": 1, \"solvers\": [%s]}";
    Files.writeString(folder.resolve("study.json"), study.formatted("\"exact\""));
    Installation merit = new Installation(folder);
    merit.run("study study.json --out results").expect(0);
    assertTrue(Files.readString(folder.resolve("results/report.html")).contains("Units at a loss"));
    assertTrue(
        Files.readString(folder.resolve("results/inputs/study.json"))
            .contains("\"gap\": \"by case\""));

    Files.writeString(
        folder.resolve("study.json"),
        study.formatted("{\"id\": \"exact\", \"set\": {\"gap\": 1e-7}}"));
    String refusal = merit.run("study study.json --out results").expect(2).err();
    assertTrue(refusal.contains("by case there"), refusal);
  }
}
