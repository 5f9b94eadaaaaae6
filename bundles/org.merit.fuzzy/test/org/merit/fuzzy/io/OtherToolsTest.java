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
import org.merit.fuzzy.Inference;

/** Files that other tools wrote, against the outputs that those tools computed. */
class OtherToolsTest {
  private static Path file(String name) {
    Path file = Path.of(System.getProperty("merit.shared", ""), "public", "fuzzy", "fcl", name);
    assumeTrue(Files.exists(file), "needs the public FCL files");
    return file;
  }

  private static void assertOutputs(String system, String table, int rows, double tolerance)
      throws IOException, FuzzyFormatException {
    Inference inference = FuzzyFiles.read(file(system)).compile();
    List<String> lines = Files.readAllLines(file(table));
    for (String line : lines.subList(lines.size() - rows, lines.size())) {
      double[] row =
          Arrays.stream(line.replace("nan", "NaN").split("\\s+"))
              .mapToDouble(cell -> Double.parseDouble(cell))
              .toArray();
      double[] inputs = Arrays.copyOf(row, row.length - 1);
      assertEquals(row[inputs.length], Controllers.output(inference, inputs), tolerance, line);
    }
  }

  @Test
  void tipperMatchesJfuzzylogicWithinThousandthOfItsRange()
      throws IOException, FuzzyFormatException {
    assertOutputs("tipper.fcl", "tipper.txt", 121, 0.03);
  }

  @Test
  void dimmerMatchesFuzzylite() throws IOException, FuzzyFormatException {
    assertOutputs("SimpleDimmer.fcl", "SimpleDimmer.fld", 1024, 1e-8);
  }

  @Test
  void cranesUndefinedTermIsReported() {
    Path crane = file("container_crane.fcl");
    FuzzyFormatException refusal =
        assertThrows(FuzzyFormatException.class, () -> FuzzyFiles.read(crane));
    assertEquals(43, refusal.line());
    assertTrue(refusal.reason().startsWith("found 'pos_big', expected a term of 'power'"));
  }

  @Test
  void correctedCraneMatchesHandCalculation() throws IOException, FuzzyFormatException {
    String fcl = Files.readString(file("container_crane.fcl")).replace("IS pos_big", "IS pos_high");
    // far = medium = 0.5, zero = 0.6, neg_small = 0.4: rules 1, 2 and 4 fire.
    assertEquals(
        (0.5 * 12 + 0.4 * 27 - 0.4 * 12) / 1.3,
        Controllers.output(Controllers.parse(fcl).compile(), 16, -2),
        1e-12);
  }
}
