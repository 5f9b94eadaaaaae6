package org.merit.fuzzy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.merit.fuzzy.io.FuzzyFormatException;

class InferenceTest {
  private static final double EXACT = 1e-12;

  private static Inference small(String... replacements) throws FuzzyFormatException {
    String fcl = Controllers.SMALL;
    for (int i = 0; i < replacements.length; i += 2) {
      assertTrue(fcl.contains(replacements[i]), replacements[i]);
      fcl = fcl.replace(replacements[i], replacements[i + 1]);
    }
    return Controllers.parse(fcl).compile();
  }

  private static double at(Inference inference, double... inputs) {
    return Controllers.output(inference, inputs);
  }

  private static double strength(String operators, String condition) throws FuzzyFormatException {
    Inference inference = small("RULE 1 : IF a IS on", operators + " RULE 1 : IF " + condition);
    at(inference, 0.8, 0.5);
    return inference.strength(0);
  }

  @Test
  void papersControllerMatchesJfuzzylite() throws FuzzyFormatException {
    Inference faga = Controllers.parse(Controllers.paper()).compile();
    assertEquals(0.050000, at(faga, 3, 0.6, 0.3), 5e-7);
    assertEquals(0.250000, at(faga, 0, 0, 0), 5e-7);
    assertEquals(0.150000, at(faga, 1.5, 0.3, 0.15), 5e-7);
    assertEquals(0.150000, at(faga, 1, 0.2, 0.1), 5e-7);
    assertEquals(0.139203, at(faga, 2.4, 0.45, 0.2), 5e-7);
    assertTrue(faga.fired(0));
    assertEquals(Double.NaN, at(faga, 1, 0.9, 0.1));
    assertFalse(faga.fired(0));
  }

  @Test
  void operatorsFollowTheirDefinitions() throws FuzzyFormatException {
    assertEquals(0.5, strength("", "a IS on AND b IS on"), EXACT);
    assertEquals(0.4, strength("AND : PROD;", "a IS on AND b IS on"), EXACT);
    assertEquals(0.3, strength("AND : BDIF;", "a IS on AND b IS on"), EXACT);
    assertEquals(0.8, strength("", "a IS on OR b IS on"), EXACT);
    assertEquals(0.9, strength("OR : ASUM;", "a IS on OR b IS on"), EXACT);
    assertEquals(1.0, strength("OR : BSUM;", "a IS on OR b IS on"), EXACT);
    assertEquals(0.2, strength("", "a IS NOT on"), EXACT);
  }

  @Test
  void longConjunctionUsesEveryStatement() throws FuzzyFormatException {
    assertEquals(0.05, strength("AND : PROD;", "b IS on AND ".repeat(4) + "a IS on"), EXACT);
  }

  @Test
  void inputsHaveTheirDegreesOnEdgesAndOutsideTheRange() throws FuzzyFormatException {
    String box = "FUZZIFY a TERM off := TRIAN 0 3 5; TERM on := TRAPE 1 1 2 6; RANGE := (0 .. 4);";
    String plain = "FUZZIFY a TERM on := (0, 0) (1, 1);";
    double[] inputs = {-1, 0.5, 1, 1.5, 2.5, 3, 3.5, 4, 5, Double.POSITIVE_INFINITY};
    double[] degrees = {0, 0, 1, 1, 0.875, 0.75, 0.625, 0.5, 0.25, 0};
    for (String block : new String[] {box, box + "TERM curved := GAUSS 1 1;"}) {
      Inference inference = small(plain, block);
      for (int i = 0; i < inputs.length; i++) {
        at(inference, inputs[i], 0);
        assertEquals(degrees[i], inference.strength(0), EXACT);
      }
    }
  }

  @Test
  void oneOperatorImpliesItsDual() throws FuzzyFormatException {
    assertEquals(0.9, strength("AND : PROD;", "a IS on OR b IS on"), EXACT);
    assertEquals(0.3, strength("OR : BSUM;", "a IS on AND b IS on"), EXACT);
  }

  @Test
  void notBindsTighterThanAndWhichBindsTighterThanOr() throws FuzzyFormatException {
    assertEquals(0.8, strength("", "a IS on OR a IS on AND b IS on"), EXACT);
    assertEquals(0.5, strength("", "(a IS on OR a IS on) AND b IS on"), EXACT);
    assertEquals(0.2, strength("", "NOT a IS on AND b IS on"), EXACT);
    assertEquals(0.5, strength("", "NOT (a IS on AND b IS on)"), EXACT);
  }

  @Test
  void zeroTermSilencesOnlyRulesThatNeedIt() throws FuzzyFormatException {
    Inference inference = small("IF b IS on", "IF b IS on AND a IS NOT on");
    at(inference, 1, 1);
    assertEquals(9, at(inference, 0, 0.5), EXACT);
    assertEquals(0, inference.strength(0));
    assertEquals(0.5, inference.strength(1));
  }

  @Test
  void rulesBeyondTheSixtyFourthFire() throws FuzzyFormatException {
    Inference inference =
        small("RULE 2", "RULE 0 : IF a IS on THEN y IS low;".repeat(130) + "RULE 2");
    assertEquals(9, at(inference, 0, 0.5), EXACT);
    assertEquals(0.5, inference.strength(131));
  }

  @Test
  void centroidsMatchHandCalculations() throws FuzzyFormatException {
    // The triangle has area 3 at 2; cut at 0.5, area 2.25 at 7/3. The box has area 2 at 9.
    assertEquals(24 / 5.0, at(small(), 1, 1), EXACT);
    assertEquals(7 / 3.0, at(small(), 0.5, 0), EXACT);
    assertEquals((5.25 + 18) / 4.25, at(small("IS low", "IS low WITH 0.5"), 1, 1), EXACT);
    assertEquals(21 / 3.5, at(small("RULE 1", "ACT : PROD; RULE 1"), 0.5, 1), EXACT);
    assertEquals(15 / 4.0, at(small("METHOD", "RANGE := (0 .. 10); METHOD"), 1, 0.5), EXACT);
    assertEquals(8.5, at(small("METHOD", "RANGE := (0 .. 9); METHOD"), 0, 1), EXACT);
  }

  @Test
  void bisectorHalvesTheArea() throws FuzzyFormatException {
    assertEquals(6 - Math.sqrt(18), at(small("COG", "COA"), 1, 0), EXACT);
    assertEquals(7, at(small("COG", "COA", "8 8 10 10", "8 8 11 11"), 1, 1), EXACT);
  }

  @Test
  void maximaAreFoundOnPlateausAndPeaks() throws FuzzyFormatException {
    assertEquals(0, at(small("COG", "LM"), 0.5, 0.5), EXACT);
    assertEquals(3, at(small("COG", "RM"), 0.5, 0.4), EXACT);
    assertEquals((3 * 1.5 + 2 * 9) / 5, at(small("COG", "MM"), 0.5, 0.5), EXACT);
    assertEquals(4.5, at(small("COG", "MM", "TRAPE 8 8 10 10", "TRIAN 8 9 10"), 1, 1), EXACT);
  }

  @Test
  void singletonsAreAveragedOrChosen() throws FuzzyFormatException {
    String[] methods = {"COGS", "LM", "RM", "MM"};
    double[] unequal = {8, 10, 10, 10};
    double[] equal = {6, 2, 10, 6};
    for (int i = 0; i < methods.length; i++) {
      Inference inference = small("TRIAN 0 0 6", "2", "TRAPE 8 8 10 10", "10", "COG", methods[i]);
      assertEquals(unequal[i], at(inference, 0.25, 0.75), EXACT);
      assertEquals(equal[i], at(inference, 0.5, 0.5), EXACT);
    }
  }

  @Test
  void rulesOnOneSingletonAddUpUnlessAccumulatedByMax() throws FuzzyFormatException {
    String[] sugeno = {
      "TRIAN 0 0 6", "0", "TRAPE 8 8 10 10", "6", "IS high", "IS high, y IS low", "COG", "COGS"
    };
    assertEquals(2, at(small(sugeno), 0.5, 0.5), EXACT);
    sugeno[7] = "COGS; ACCU : MAX";
    assertEquals(3, at(small(sugeno), 0.5, 0.5), EXACT);
  }

  @Test
  void halfGaussianHasTheHalfNormalMean() throws FuzzyFormatException {
    Inference inference = small("TRIAN 0 0 6", "GAUSS 0 1", "METHOD", "RANGE := (0 .. 10); METHOD");
    assertEquals(Math.sqrt(2 / Math.PI), at(inference, 1, 0), 1e-5);
  }

  @Test
  void defaultAppliesWhenNothingFires() throws FuzzyFormatException {
    Inference inference = small("METHOD", "DEFAULT := 7; METHOD");
    assertEquals(9, at(inference, 0, 1), EXACT);
    assertEquals(7, at(inference, 0, 0));
    assertFalse(inference.fired(0));
    assertEquals(7, at(inference, Double.NaN, 1));
    assertEquals(7, at(small("METHOD", "DEFAULT := 7; RANGE := (0 .. 6); METHOD"), 0, 1));
  }

  @Test
  void noChangeKeepsTheLastResult() throws FuzzyFormatException {
    Inference inference = small("METHOD", "DEFAULT := NC; METHOD");
    assertEquals(Double.NaN, at(inference, 0, 0));
    assertEquals(9, at(inference, 0, 1), EXACT);
    assertEquals(9, at(inference, 0, 0), EXACT);
    assertFalse(inference.fired(0));
  }

  @Test
  void outputsFireIndependently() throws FuzzyFormatException {
    Inference inference =
        small(
            "y : REAL",
            "y, z : REAL",
            "IS high",
            "IS high, z IS up",
            "RULEBLOCK rules",
            "DEFUZZIFY z TERM up := TRIAN 1 2 3; END_DEFUZZIFY RULEBLOCK");
    double[] outputs = new double[2];
    inference.evaluate(new double[] {0, 1}, outputs);
    assertArrayEquals(new double[] {9, 2}, outputs, EXACT);
    inference.evaluate(new double[] {1, 0}, outputs);
    assertArrayEquals(new double[] {2, Double.NaN}, outputs, EXACT);
    assertTrue(inference.fired(0));
    assertFalse(inference.fired(1));
    assertThrows(IllegalArgumentException.class, () -> inference.evaluate(new double[1], outputs));
  }
}
