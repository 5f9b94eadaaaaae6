package org.merit.fuzzy;

import java.util.List;

/** Rules that share their operators. The name may be empty. */
public record RuleBlock(String name, TNorm and, SNorm or, TNorm activation, List<Rule> rules) {
  /** Copies the rules. */
  public RuleBlock {
    rules = List.copyOf(rules);
  }
}
