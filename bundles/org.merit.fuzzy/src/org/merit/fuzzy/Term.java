package org.merit.fuzzy;

/** A linguistic term: a named fuzzy set, such as "low". */
public record Term(String name, Shape shape) {
  /** Refuses a blank name. */
  public Term {
    Require.name(name);
  }
}
