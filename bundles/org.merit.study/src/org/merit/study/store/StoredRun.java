package org.merit.study.store;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Schedule;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;
import org.merit.solver.runner.TracePoint;

/**
 * One finished run of a study.
 *
 * @param run its number among the runs of one solver on one case, from 1
 * @param cost audited; it means little unless the status is feasible
 * @param message the first finding, if there was one
 */
public record StoredRun(
    int run,
    long seed,
    Status status,
    OptionalDouble cost,
    OptionalDouble mismatch,
    long evaluations,
    OptionalLong evaluationsToTarget,
    double seconds,
    Optional<Schedule> dispatch,
    List<TracePoint> trace,
    String message) {
  public static StoredRun of(int run, RunResult result) {
    OptionalDouble mismatch = result.audit().stream().mapToDouble(Audit::mismatchMw).findFirst();
    String message = result.findings().stream().map(Finding::message).findFirst().orElse("");
    return new StoredRun(
        run,
        result.seed(),
        result.status(),
        result.cost(),
        mismatch,
        result.evaluations(),
        result.evaluationsToTarget(),
        result.seconds(),
        result.audit().map(Audit::schedule),
        result.trace(),
        message);
  }

  /** Tells whether another run came out the same, however long it took. */
  boolean agreesWith(StoredRun other) {
    return status == other.status
        && evaluations == other.evaluations
        && dispatch.equals(other.dispatch);
  }
}
