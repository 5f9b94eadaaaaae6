package org.merit.fuzzy;

import java.util.List;

/** IF condition THEN conclusions. The weight, from 0 to 1, multiplies the condition's degree. */
public record Rule(Condition condition, List<Conclusion> conclusions, double weight) {
  /** Refuses a rule that concludes nothing. */
  public Rule {
    conclusions = List.copyOf(conclusions);
    Require.that(!conclusions.isEmpty(), "a rule without a conclusion", "at least one");
    Require.fraction("weight", weight);
  }
}
