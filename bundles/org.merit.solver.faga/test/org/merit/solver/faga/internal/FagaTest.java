package org.merit.solver.faga.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.solver.Attachment;
import org.merit.solver.RefusalException;

class FagaTest {
  private static final String ONE_RULE =
      """
      FUNCTION_BLOCK x VAR_INPUT STEP : REAL; ev : REAL; Var : REAL; END_VAR VAR_OUTPUT s : REAL; END_VAR
      FUZZIFY STEP TERM all := (0, 1) (1, 1); END_FUZZIFY FUZZIFY Var TERM all := (0, 1) (1, 1); END_FUZZIFY
      FUZZIFY ev RANGE := (0 .. 3); TERM high := (2, 0) (3, 1); END_FUZZIFY
      DEFUZZIFY s TERM small := (0, 0) (0.01, 1) (0.02, 0); METHOD : COG; DEFAULT := 0.3; END_DEFUZZIFY
      RULEBLOCK r RULE 1 : IF ev IS high THEN s IS small; END_RULEBLOCK END_FUNCTION_BLOCK""";

  private static StepController controller(String text) throws RefusalException {
    return new Controllers().open(Attachment.of("mine.fcl", text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * The values are jfuzzylite 6.0.1's, at 100,000 samples; the last row is the first, unclamped.
   */
  @ParameterizedTest
  @CsvSource({
    "3, 0.6, 0.3, 0.05",
    "0, 0, 0, 0.25",
    "1.5, 0.3, 0.15, 0.15",
    "1, 0.2, 0.1, 0.15",
    "2.4, 0.45, 0.2, 0.139203",
    "4, 0.9, 0.5, 0.05"
  })
  void thePublishedControllerGivesTheReferenceValues(
      double ev, double diversity, double step, double next) throws RefusalException {
    assertEquals(next, new Controllers().open(Attachment.NONE).next(ev, diversity, step), 1e-6);
  }

  @Test
  void inputsAreBoundByNameAndTheStepStaysIfNoRuleFires() throws RefusalException {
    assertEquals(0.01, controller(ONE_RULE).next(3, 0.2, 0.15), 1e-12);
    assertEquals(0.15, controller(ONE_RULE).next(1, 0.2, 0.15));
  }

  @Test
  void firingsAreSharesOfTheInferences() throws RefusalException {
    StepController controller = controller(ONE_RULE);
    controller.countFirings();
    List.of(0.0, 1.0, 2.0, 2.5).forEach(ev -> controller.next(ev, 0.2, 0.15));
    Map<String, Double> shares = new HashMap<>();
    controller.reportFirings(shares::put);
    assertEquals(Map.of("rule 1", 0.25), shares);
  }

  @Test
  void aControllerWithOtherInputsIsRefusedWithTheNamesExpected() {
    assertTrue(
        assertThrows(RefusalException.class, () -> controller(ONE_RULE.replace("STEP", "sigma")))
            .getMessage()
            .contains("needs the inputs EV, Var, step"));
  }

  @Test
  void scalingMakesTheBestThreeTimesTheAverage() {
    double[] fitness = {9, 9, 9, 9, 14};
    new LinearScaling(3).apply(fitness);
    assertArrayEquals(new double[] {5, 5, 5, 5, 30}, fitness, 1e-12);
  }

  @Test
  void scalingStopsWhereTheWorstReachesZero() {
    double[] fitness = {6, 11, 11, 12};
    new LinearScaling(3).apply(fitness);
    assertArrayEquals(new double[] {0, 12.5, 12.5, 15}, fitness, 1e-12);
  }

  @Test
  void aUniformPopulationIsLeftAloneAndHasNoDiversity() {
    double[] fitness = {0, 0, 0};
    new LinearScaling(3).apply(fitness);
    assertArrayEquals(new double[3], fitness);
    assertEquals(0, Spread.of(fitness).diversity());
    assertEquals(0.75, Spread.of(new double[] {0, 0, 0, 4}).diversity());
  }

  @Test
  void stagnationCountsFromTheLastRealGainAndThenStartsAfresh() {
    Stagnation stagnation = new Stagnation(2);
    assertEquals(
        List.of(false, false, false, false, true, false, false, true),
        Stream.of(-9.0, -9.0, -10.0, -10.0, -10 - 1e-12, 50.0, 50.0, 60.0)
            .map(stagnation::isReached)
            .toList());
  }

  @Property(seed = "1")
  void samplingPicksEachItsExpectedCountRounded(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] fitness = random.doubles(random.nextInt(2, 40)).toArray();
    int[] chosen = new int[fitness.length];
    UniversalSampling.select(fitness, chosen, random);
    double average = Arrays.stream(fitness).average().orElseThrow();
    for (int i = 0; i < fitness.length; i++) {
      int individual = i;
      assertEquals(
          fitness[i] / average, Arrays.stream(chosen).filter(k -> k == individual).count(), 1);
    }
  }
}
