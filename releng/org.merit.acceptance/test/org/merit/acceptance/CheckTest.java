package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.acceptance.Installation.Result;

class CheckTest {
  private static final String HOLE =
      "{\"name\": \"hole\", \"demand\": 50, \"units\": [{\"name\": \"A\", \"pmin\": 0, \"pmax\": 100, \"c0\": 0, \"c1\": 5, \"c2\": 0, \"zones\": [[40, 60]]}]}";

  @TempDir Path folder;

  private Result run(String line) throws Exception {
    return new Installation(folder).run(line);
  }

  @Test
  void thePapersFagaScheduleIsShortAndSoUndercutsTheOptimum() throws Exception {
    Files.writeString(
        folder.resolve("faga.txt"), "445.6843 172.1456 265 135.8666 169.5886 87.2219");
    Result result =
        run("check gaing6 faga.txt --json").expect(1, "0.5414 MW short", "less than the optimum");
    assertFalse(result.json().get("feasible").getAsBoolean());
    assertEquals(-0.5414, result.number("mismatch"), 5e-5);
    assertEquals(15449.8995, result.number("optimum"), 2e-3);
    run("check gaing6 faga.txt --tolerance 0.6").expect(0, "tolerance");
  }

  @Test
  void thePapersPsoScheduleIsOverARamp() throws Exception {
    Files.writeString(
        folder.resolve("pso.csv"),
        "439.1162,407.9727,119.6324,129.9925,151.0681,459.9978,425.5601,98.5699,"
            + "113.4936,101.1142,33.9116,79.9583,25.0042,41.414,35.614");
    run("check gaing15 pso.csv").expect(1, "G2 at 407.9727 MW is 27.9727 MW over the 380 MW");
  }

  @Test
  void aResultRemembersItsDemand() throws Exception {
    Files.writeString(
        folder.resolve("r.json"), run("solve wood3 --demand 900 --json").expect(0).out());
    run("check wood3 r.json").expect(1, "--demand 900");
    assertEquals(0, run("check wood3 r.json --demand 900 --json").expect(0).number("gap"), 1e-7);
  }

  @Test
  void aCaseAloneIsCheckedForReachAndHoles() throws Exception {
    Files.writeString(folder.resolve("hole.json"), HOLE);
    run("check wood3").expect(0);
    run("check wood3 --demand 1300").expect(1, "100 MW more");
    run("check hole.json").expect(1);
    assertEquals("infeasible", run("solve hole.json --solver rga --json").expect(1).text("status"));
    assertEquals(
        "not-found",
        run("solve hole.json --solver rga --no-bound --json").expect(1).text("status"));
  }
}
