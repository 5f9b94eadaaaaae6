package org.merit.solver.runner;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Finding;

/**
 * One audited run.
 *
 * @param audit of the schedule that the solver returned, feasible or not
 * @param evaluationsToTarget when a feasible dispatch first cost no more than the task's target
 */
public record RunResult(
    long seed,
    Status status,
    Optional<Audit> audit,
    OptionalDouble lowerBound,
    long evaluations,
    OptionalLong evaluationsToTarget,
    double seconds,
    List<Finding> findings,
    List<TracePoint> trace) {
  /** Feasible runs by cost, then the others by how little they break; ties keep their order. */
  public static final Comparator<RunResult> BEST_FIRST =
      Comparator.comparing(
              (RunResult run) -> run.status.isFeasible() ? Status.FEASIBLE : run.status)
          .thenComparingDouble(RunResult::score);

  /** Returns the audited cost, which means little unless the run is feasible. */
  public OptionalDouble cost() {
    return audit.isPresent() ? OptionalDouble.of(audit.get().cost()) : OptionalDouble.empty();
  }

  private double score() {
    if (status.isFeasible()) {
      return cost().orElseThrow();
    }
    return audit
        .map(
            each ->
                each.findings().stream().mapToDouble(finding -> finding.amountMw().orElse(0)).sum())
        .orElse(Double.POSITIVE_INFINITY);
  }
}
