package org.merit.fuzzy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.merit.fuzzy.io.FuzzyFormatException;

/** Expected values are worked by hand from the definitions. */
class OperatorsTest {
  @Test
  void normsMatchTheirFormulasAndTheirDuals() {
    double[] expected = {0.5, 0.375, 0.25, 1 / 3.0, 3 / 7.0, 0, 0.5};
    for (TNorm and : TNorm.values()) {
      assertEquals(expected[and.ordinal()], and.apply(0.5, 0.75), 1e-15);
      assertEquals(1 - expected[and.ordinal()], and.dual().apply(0.5, 0.25), 1e-15);
      assertEquals(0, and.apply(0, 0));
      assertEquals(1, and.dual().apply(1, 1));
    }
  }

  @Test
  void hedgesAndSplinesMatchTheirFormulas() {
    assertArrayEquals(
        new double[] {1 / 64.0, Math.sqrt(0.125), 1 / 32.0, 0.25, 1},
        Arrays.stream(Hedge.values()).mapToDouble(hedge -> hedge.apply(0.125)).toArray());
    assertEquals(0.125, new Shape.Rising(0, 4).membership(1));
    assertEquals(0.875, new Shape.Falling(0, 4).membership(1));
    assertEquals(0.125, new Shape.Pi(0, 1, 2, 6).membership(5));
  }

  @Test
  void linearTermsAreWeighedByTheirRules() throws FuzzyFormatException {
    String fcl =
        Controllers.SMALL.replace("TRIAN 0 0 6", "Linear 2 4 1").replace("TRAPE 8 8 10 10", "10");
    assertEquals(
        (0.5 * 3 + 0.25 * 10) / 0.75,
        Controllers.output(Controllers.parse(fcl.replace("COG", "COGS")).compile(), 0.5, 0.25),
        1e-12);
    assertEquals(
        4, Controllers.output(Controllers.parse(fcl.replace("COG", "WSUM")).compile(), 0.5, 0.25));
    String locked =
        fcl.replace("COG;", "COGS; LOCK : RANGE;")
            .replace("END_FUZZIFY", "LOCK : RANGE; END_FUZZIFY");
    assertEquals(3, Controllers.output(Controllers.parse(locked).compile(), 7, -2));
  }

  @Test
  void theAggregatedSetIsClippedAtEachRulesStrength() throws FuzzyFormatException {
    Inference inference = Controllers.parse(Controllers.SMALL).compile();
    Controllers.output(inference, 0.75, 0.25);
    assertArrayEquals(
        new double[] {0.75, 0.5, 0, 0.25},
        DoubleStream.of(0, 3, 7, 9).map(x -> inference.aggregated(0, x)).toArray());
  }
}
