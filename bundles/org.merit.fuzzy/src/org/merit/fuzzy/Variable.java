package org.merit.fuzzy;

import java.util.List;

/** A linguistic variable: a quantity with a range, described by terms. */
public sealed interface Variable permits InputVariable, OutputVariable {
  /** The name that rules use; it is unique in its system. */
  String name();

  /** The lower end of the range. */
  double min();

  /** The upper end of the range, above {@link #min}. */
  double max();

  /** The terms in the order of their declaration. */
  List<Term> terms();

  /** Whether a value outside the range is moved to its nearer end. */
  boolean clamped();

  /** The place in {@link #terms} of the term with exactly this name, or -1. */
  default int indexOf(String term) {
    return terms().stream().map(each -> each.name()).toList().indexOf(term);
  }
}
