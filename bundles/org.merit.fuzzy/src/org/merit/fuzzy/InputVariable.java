package org.merit.fuzzy;

import java.util.List;

/** An input. Inference does not clamp a value to the range; a caller that wants to can. */
public record InputVariable(String name, double min, double max, List<Term> terms)
    implements Variable {
  /** Refuses an empty range and two terms of one name. */
  public InputVariable {
    terms = List.copyOf(terms);
    Require.variable(name, min, max, terms);
  }
}
