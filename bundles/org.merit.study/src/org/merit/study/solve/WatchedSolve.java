package org.merit.study.solve;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.merit.solver.runner.ReferenceSolver;

/**
 * A series of runs with the search for a bound beside it, rather than after it: the runs can be
 * watched against the bound, and a series that is stopped still has a gap.
 */
public record WatchedSolve(SolveRequest request, BoundSearch search) {
  /** Runs both, and hands over the proof as soon as it is known, on the thread that found it. */
  public Appraisal execute(SolveMonitor monitor, Consumer<Proof> proven) {
    AtomicReference<Solution> solution = new AtomicReference<>();
    AtomicReference<Proof> proof = new AtomicReference<>(Proof.NONE);
    int jobs = request.task().solver() instanceof ReferenceSolver ? 1 : 2;
    Workers.run(
        jobs,
        jobs,
        () -> false,
        k -> {
          if (k == 0) {
            solution.set(request.execute(monitor));
          } else {
            proof.set(search.execute(request.task().problem(), monitor));
            proven.accept(proof.get());
          }
        });
    return Appraisal.of(solution.get(), proof.get());
  }
}
