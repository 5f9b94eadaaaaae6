package org.merit.fuzzy;

import java.util.List;

/** An input. Inference clamps a value to the range only if {@code clamped} says so. */
public record InputVariable(String name, double min, double max, List<Term> terms, boolean clamped)
    implements Variable {
  /** Refuses an empty range and two terms of one name. */
  public InputVariable {
    terms = List.copyOf(terms);
    Require.variable(name, min, max, terms);
    Require.that(
        terms.stream().noneMatch(term -> term.shape() instanceof Shape.Linear),
        "a linear term in the input '" + name + "'",
        "a membership function");
  }

  /** An input that is not clamped. */
  public InputVariable(String name, double min, double max, List<Term> terms) {
    this(name, min, max, terms, false);
  }
}
