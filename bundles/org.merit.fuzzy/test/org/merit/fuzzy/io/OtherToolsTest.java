package org.merit.fuzzy.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.merit.fuzzy.Controllers;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Inference;
import org.merit.fuzzy.Variable;

/** Files that other tools wrote, against the outputs that those tools computed. */
class OtherToolsTest {
  private static Path file(String name) {
    Path file = Path.of(System.getProperty("merit.shared", ""), "public", "fuzzy", name);
    assumeTrue(Files.exists(file), "needs the public fuzzy files");
    return file;
  }

  /** Checks the system, and its copy in every format, to a fraction of each output's range. */
  private static void assertOutputs(String name, String table, int rows, double fraction)
      throws IOException, FuzzyFormatException {
    FuzzySystem system = FuzzyFiles.read(file(name));
    List<String> lines = Files.readAllLines(file(table));
    List<String> data = lines.subList(lines.size() - rows, lines.size());
    assertRows(system, data, fraction);
    for (String format : FuzzyFiles.EXTENSIONS) {
      assertRows(ConversionTest.through(system, format), data, fraction);
    }
  }

  private static void assertRows(FuzzySystem system, List<String> lines, double fraction) {
    Inference inference = system.compile();
    int inputs = system.inputs().size();
    double[] outputs = new double[system.outputs().size()];
    for (String line : lines) {
      double[] row =
          Arrays.stream(line.replace("nan", "NaN").split("\\s+"))
              .mapToDouble(cell -> Double.parseDouble(cell))
              .toArray();
      inference.evaluate(Arrays.copyOf(row, inputs), outputs);
      for (int i = 0; i < outputs.length; i++) {
        Variable output = system.outputs().get(i);
        assertEquals(row[inputs + i], outputs[i], fraction * (output.max() - output.min()), line);
      }
    }
  }

  @Test
  void tipperMatchesJfuzzylogicWithinThousandthOfItsRange()
      throws IOException, FuzzyFormatException {
    assertOutputs("fcl/tipper.fcl", "fcl/tipper.txt", 121, 1e-3);
  }

  @Test
  void sugenoSystemsMatchFuzzylite() throws IOException, FuzzyFormatException {
    assertOutputs("fcl/SimpleDimmer.fcl", "fcl/SimpleDimmer.fld", 1024, 1e-8);
    assertOutputs("fis/linear_tip_calculator.fis", "fis/linear_tip_calculator.fld", 1024, 1e-8);
  }

  @Test
  void mamdaniSystemsMatchFuzzyliteWithinThousandthOfTheirRanges()
      throws IOException, FuzzyFormatException {
    for (String name :
        List.of(
            "fis/SimpleDimmer.fis",
            "fis/investment_portfolio.fis",
            "fll/ObstacleAvoidance.fll",
            "fll/mamdani_tip_calculator.fll")) {
      assertOutputs(name, name.replaceAll("...$", "fld"), 1024, 1e-3);
    }
  }

  @Test
  void formulaTermIsRefusedByName() {
    Path file = file("fll/approximation.fll");
    FuzzyFormatException refusal =
        assertThrows(FuzzyFormatException.class, () -> FuzzyFiles.read(file));
    assertTrue(refusal.reason().startsWith("found the unsupported shape 'Function'"));
  }

  @Test
  void cranesUndefinedTermIsReported() {
    Path crane = file("fcl/container_crane.fcl");
    FuzzyFormatException refusal =
        assertThrows(FuzzyFormatException.class, () -> FuzzyFiles.read(crane));
    assertEquals(43, refusal.line());
    assertTrue(refusal.reason().startsWith("found 'pos_big', expected a term of 'power'"));
  }

  @Test
  void correctedCraneMatchesHandCalculation() throws IOException, FuzzyFormatException {
    String fcl =
        Files.readString(file("fcl/container_crane.fcl")).replace("IS pos_big", "IS pos_high");
    // far = medium = 0.5, zero = 0.6, neg_small = 0.4: rules 1, 2 and 4 fire.
    assertEquals(
        (0.5 * 12 + 0.4 * 27 - 0.4 * 12) / 1.3,
        Controllers.output(Controllers.parse(fcl).compile(), 16, -2),
        1e-12);
  }
}
