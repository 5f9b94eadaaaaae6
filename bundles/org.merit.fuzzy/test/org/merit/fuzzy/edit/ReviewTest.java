package org.merit.fuzzy.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Shape;

class ReviewTest {
  private static List<String> messages(FuzzySystem system) {
    return Review.of(system).stream().map(Review.Doubt::message).toList();
  }

  @Test
  void papersControllerIsSound() throws Exception {
    assertEquals(List.of(), messages(Systems.paper()));
  }

  @Test
  void orderOfStatementsHidesNoDuplicateOrConflict() throws Exception {
    assertEquals(
        List.of(
            "Rule 2 duplicates rule 1: under the same condition, y is lo. Remove one.",
            "Rule 3 conflicts with rule 1: under the same condition, y is hi and lo. Change or remove one."),
        messages(
            Systems.of(
                "IF a IS lo AND b IS hi THEN y IS lo",
                "IF b IS hi AND a IS lo THEN y IS lo",
                "IF b IS hi AND a IS lo THEN y IS hi",
                "IF a IS hi OR b IS lo THEN y IS hi")));
  }

  @Test
  void missingRuleIsNamedByItsTerms() throws Exception {
    assertEquals(
        List.of("No rule gives next_step where EV is M and Var is M and step is M. Add a rule."),
        messages(RuleEdits.remove(Systems.paper(), List.of(13))));
  }

  @Test
  void narrowGapIsMeasured() throws Exception {
    FuzzySystem system = Systems.of("IF a IS lo THEN y IS lo", "IF a IS hi THEN y IS hi");
    system = TermEdits.reshape(system, "a", "lo", new Shape.Ramp(0.4, 0));
    system = TermEdits.reshape(system, "a", "hi", new Shape.Ramp(0.402, 1));
    assertEquals(
        List.of(
            "No term of a covers 0.4 to 0.402. Widen a term, or add one.",
            "No rule gives y in 0.2% of the input space, as at a = 0.401, b = 0.5. Add a rule."),
        messages(system));
  }

  @Test
  void explanationClipsAtTheRulesStrength() throws Exception {
    Explanation explanation =
        new Explanation(
            Systems.of("IF a IS hi AND b IS lo THEN y IS hi"), new double[] {0.75, 0.5});
    Explanation.Activated set = explanation.activated(0).get(0);
    assertEquals(0.25, set.degree().applyAsDouble(0.25));
    assertEquals(0.5, set.degree().applyAsDouble(0.9));
    // A triangle of area 1/8 at 1/3, and a square of area 1/4 at 3/4.
    assertEquals(11.0 / 18, explanation.value(0), 1e-12);
  }

  @Test
  void surfaceHoldsItsAxesApart() throws Exception {
    FuzzySystem system =
        TermEdits.reshape(
            Systems.of("IF a IS hi THEN y IS hi"), "a", "hi", new Shape.Ramp(0.5, 0.75));
    Surface surface = new Surface(system, 0, 1, 0, new double[2]);
    assertEquals(2.0 / 3, surface.value(Surface.SIZE - 1, 0), 1e-12);
    assertEquals(Double.NaN, surface.value(0, Surface.SIZE - 1));
  }
}
