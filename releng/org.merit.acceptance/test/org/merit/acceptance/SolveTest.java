package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.acceptance.Installation.Result;

class SolveTest {
  @TempDir Path folder;
  private Installation merit;

  @BeforeEach
  void install() {
    merit = new Installation(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "gaing6_paper, 20, 50, 15442.3928, 15442.89",
    "gaing15_paper, 100, 200, 32706.6580, 32708"
  })
  void fagasMeanBeatsThePapersBest(
      String name, int population, int generations, double optimum, double target)
      throws Exception {
    Result result =
        merit
            .run(
                "solve "
                    + name
                    + " --solver faga --runs 50 --json --set population="
                    + population
                    + " --set generations="
                    + generations)
            .expect(0);
    double sum = 0;
    for (JsonElement each : result.json().getAsJsonArray("runs")) {
      JsonObject run = each.getAsJsonObject();
      assertEquals("feasible", run.get("status").getAsString());
      assertEquals(0, run.get("mismatch").getAsDouble(), 1e-6);
      assertTrue(run.get("cost").getAsDouble() >= optimum - 5e-5, run::toString);
      sum += run.get("cost").getAsDouble();
    }
    assertEquals(50, result.json().getAsJsonArray("runs").size());
    assertTrue(sum / 50 <= target, "mean " + sum / 50);
  }

  @Test
  void aSeedGivesTheSameBitsOnAnyThreadsAndInAnyLocale() throws Exception {
    String line =
        "solve valve13_1800 --solver faga --runs 8 --seed 5 --evaluations 4000 --json --threads ";
    String one = merit.run(line + 1).expect(0).out();
    String four =
        merit
            .with("MERIT_JAVA_OPTS", "-Duser.language=de -Duser.country=DE")
            .run(line + 4)
            .expect(0)
            .out();
    assertEquals(one.replaceAll("\"seconds\".*", ""), four.replaceAll("\"seconds\".*", ""));
  }

  @Test
  void theTableShowsUnitsLimitsAndBalance() throws Exception {
    String out =
        merit
            .with("MERIT_JAVA_OPTS", "-Duser.language=de")
            .run("solve gaing15 --solver faga --runs 4")
            .expect(0, "warning", "G5")
            .out();
    for (String row :
        List.of(
            "G2 +380.0000 +4476.4252 +.*ramp up",
            "Demand +2630.0000 +MW",
            "Mismatch +0.000000",
            "Deviation")) {
      assertTrue(Pattern.compile(row).matcher(out).find(), row + " in " + out);
    }
  }

  @Test
  void aPenaltyRunThatMissesTheBalanceIsNotCalledFeasible() throws Exception {
    Result result =
        merit
            .run("solve gaing15 --solver rga --set constraints=penalty --evaluations 200 --json")
            .expect(1);
    assertEquals("not-found", result.text("status"));
    assertTrue(Math.abs(result.number("mismatch")) > 1e-6);
    assertEquals(200, result.number("evaluations"));
  }

  @Test
  void anUnreachableDemandNamesTheShortfallAndTheLimits() throws Exception {
    Files.writeString(
        folder.resolve("winter.json"),
        """
        {"demand": 400,
         "units": [{"name": "A", "pmin": 0, "pmax": 100, "c0": 0, "c1": 1, "c2": 0},
          {"name": "B", "pmin": 0, "pmax": 300, "c0": 0, "c1": 2, "c2": 0, "p0": 200, "ramp_up": 35}]}\
        """);
    Result result =
        merit
            .run("solve winter.json --json")
            .expect(1, "winter.json:1: ", "65 MW more", "B is held to 235 MW by its ramp limit");
    assertEquals("infeasible", result.text("status"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "solve gaing6 --solver fgaa | Did you mean 'faga'?",
        "solve gaing6 --solver faga --set populaton=3 | Did you mean 'population'?",
        "solve gaing6 --solver faga --set controller=none.fcl | none.fcl: there is no such file",
        "solve gaing6 --demand NaN | 'NaN' is not a number",
        "solve gaing6 -data x | There is no option '-data'",
        "solve gaign15 | gaing15",
        "slove gaing6 | Did you mean 'solve'?"
      })
  void badUsageIsExplained(String line, String words) throws Exception {
    assertEquals("", merit.run(line).expect(2, words).out());
  }

  @Test
  void aBadCaseGetsFileLineUnitAndCause() throws Exception {
    Files.writeString(
        folder.resolve("bad.json"),
        "{\"demand\": 5, \"units\": [\n"
            + "{\"name\": \"Süd\", \"pmin\": 9, \"pmax\": 1, \"c0\": 0, \"c1\": 1, \"c2\": 0}]}");
    merit.run("solve bad.json").expect(2, "bad.json:2", "Süd", "pmin");
  }

  @Test
  void aCaseSurvivesAWorkbookAndItsResultIsExported() throws Exception {
    merit.run("convert gaing15 fleet.xlsx").expect(0);
    assertEquals(
        32704.4501,
        merit.run("solve fleet.xlsx --json --out result.csv").expect(0).number("cost"),
        1e-4);
    assertTrue(Files.readAllLines(folder.resolve("result.csv")).get(2).startsWith("G2,380,"));
    merit.run("solve fleet.xlsx --out fleet.xlsx").expect(2, "the case itself");
  }

  @Test
  void aSignalPrintsTheBestSoFar() throws Exception {
    Installation.Running running =
        merit.start("solve gaing15 --solver faga --set generations=2000000000 --json");
    // The case's warning shows that the command has begun.
    while (Files.size(running.err()) == 0 && running.process().isAlive()) {
      Thread.sleep(20);
    }
    running.process().destroy();
    assertEquals("feasible", running.await().expect(0, "stopped").text("status"));
  }

  @Test
  void casesAndSolversAreListed() throws Exception {
    assertTrue(merit.run("cases").expect(0).out().contains("Walters and Sheble"));
    JsonObject faga =
        merit
            .run("solvers faga --json")
            .expect(0)
            .document()
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertEquals("org.merit.solver.faga", faga.get("bundle").getAsString());
    assertTrue(merit.run("--version").expect(0).out().matches("Merit \\d+\\.\\d+\\.\\d+\n"));
  }
}
