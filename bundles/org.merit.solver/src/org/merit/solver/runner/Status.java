package org.merit.solver.runner;

import java.util.Locale;

/** What the audit makes of a run, from best to worst. */
public enum Status {
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  NOT_FOUND,
  FAILED;

  /** Returns the word used in results, such as {@code not-found}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Tells whether the run's dispatch passed the audit. */
  public boolean isFeasible() {
    return this == OPTIMAL || this == FEASIBLE;
  }
}
