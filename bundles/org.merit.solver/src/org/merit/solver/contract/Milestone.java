package org.merit.solver.contract;

import java.util.function.BooleanSupplier;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.TracePoint;

/** Acts once in a run, the first time it asks for budget after so many evaluations. */
final class Milestone implements RunMonitor {
  private final long evaluations;
  private final BooleanSupplier action;
  private long seen;
  private boolean acted;
  private boolean cancelled;

  /** Takes an action that tells whether to cancel the run. */
  Milestone(long evaluations, BooleanSupplier action) {
    this.evaluations = evaluations;
    this.action = action;
  }

  @Override
  public boolean isCancelled() {
    if (!acted && seen >= evaluations) {
      acted = true;
      cancelled = action.getAsBoolean();
    }
    return cancelled;
  }

  @Override
  public void progressed(long seed, TracePoint point) {
    seen = point.evaluations();
  }
}
