package org.merit.study.solve;

import java.util.function.BooleanSupplier;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Task;

/** A series of runs of one task. Run k, counted from 0, has seed {@code firstSeed + k}. */
public record SolveRequest(Task task, long firstSeed, int runs, int threads) {
  public SolveRequest {
    if (runs < 1 || threads < 1) {
      throw new IllegalArgumentException("A series needs a run and a thread");
    }
  }

  /** Runs the series. Once cancelled, the runs under way return their best, and no more start. */
  public Solution execute(SolveMonitor monitor) {
    Tally tally = new Tally();
    BooleanSupplier stopped = () -> monitor.isCancelled() && tally.hasStarted();
    Workers.run(
        runs,
        threads,
        stopped,
        k -> {
          RunResult run = task.run(firstSeed + k, monitor);
          tally.add(k, run);
          monitor.finished(run);
        });
    return tally.solution(this);
  }
}
