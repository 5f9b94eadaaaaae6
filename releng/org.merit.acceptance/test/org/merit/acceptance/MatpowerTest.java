package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.merit.acceptance.Installation.Result;

class MatpowerTest {
  @TempDir Path folder;

  /** Found by equal incremental cost, or for piecewise-linear costs by linear programming. */
  private record Optimum(String name, double cost, double price) {}

  @TestFactory
  Stream<DynamicTest> publicCasesSolveToTheirCopperPlateOptima() {
    return Stream.of(
            new Optimum("case9", 5216.0266, 24.0442),
            new Optimum("case30pwl", 5732.8000, 44.0000),
            new Optimum("case30Q", 565.2060, 3.7892),
            new Optimum("case118", 125947.8814, 39.3814),
            new Optimum("case_ACTIVSg200", 27479.6433, 6.7100),
            new Optimum("case_RTS_GMLC", 225806.072, 34.0093),
            new Optimum("pglib_opf_case24_ieee_rts", 61001.2403, 49.6740),
            new Optimum("pglib_opf_case2000_goc", 942434.8278, 37.8675))
        .map(optimum -> DynamicTest.dynamicTest(optimum.name(), () -> solve(optimum)));
  }

  private void solve(Optimum optimum) throws Exception {
    Path file =
        Path.of(System.getProperty("merit.shared", ""), "public/matpower", optimum.name() + ".m");
    assumeTrue(Files.exists(file), "The public MATPOWER cases are not here");
    Result result = new Installation(folder).run("solve --json", file.toString()).expect(0);
    assertEquals("optimal", result.text("status"));
    assertEquals(optimum.cost(), result.number("cost"), 1e-3);
    assertEquals(optimum.price(), result.number("marginal_price"), 1e-4);
    assertTrue((result.out() + result.err()).contains("the network is ignored"));
  }

  @Test
  void aCaseKeepsItsOptimumThroughXmi() throws Exception {
    Installation merit = new Installation(folder);
    merit.run("convert valve3 valve3.xmi").expect(0);
    assertEquals(8234.0717, merit.run("solve valve3.xmi --json").expect(0).number("cost"), 1e-3);
  }
}
