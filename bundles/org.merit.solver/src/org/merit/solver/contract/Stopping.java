package org.merit.solver.contract;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.merit.solver.Solver;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;

/** The rules on stopping. They count evaluations, so a slow machine cannot break them. */
final class Stopping {
  /** Counts at which a run reports progress: at once, in a first generation and in a later one. */
  private static final long[] MOMENTS = {0, 4, 256};

  private static final Duration TIME_LIMIT = Duration.ofMillis(2);

  private Stopping() {}

  static void onBudget(Solver solver) throws Breach {
    for (Trial trial : Trial.all(solver)) {
      for (long limit : new long[] {1, 7, 333}) {
        long used = trial.run(1, limit, RunMonitor.NONE).evaluations();
        trial.require(
            used <= limit, "it made " + used + " evaluations on a budget of " + limit + ".");
      }
    }
  }

  static void onCancel(Solver solver) throws Breach {
    for (Trial trial : Trial.all(solver)) {
      for (long moment : MOMENTS) {
        Milestone milestone = new Milestone(moment, () -> true);
        stopped(trial, trial.run(1, Trial.ENDLESS, milestone), moment, "it was cancelled");
      }
    }
  }

  static void onTime(Solver solver) throws Breach {
    Budget budget = Trial.ENDLESS.withSeconds(TIME_LIMIT.toNanos() / 1e9);
    for (Trial trial : Trial.all(solver)) {
      for (long moment : MOMENTS) {
        Milestone milestone = new Milestone(moment, Stopping::outlastTimeLimit);
        stopped(trial, trial.run(1, budget, milestone), moment, "its time ran out");
      }
    }
  }

  private static boolean outlastTimeLimit() {
    long start = System.nanoTime();
    while (System.nanoTime() - start <= TIME_LIMIT.toNanos()) {
      LockSupport.parkNanos(TIME_LIMIT.toNanos());
    }
    return false;
  }

  /** The evaluation under way may finish. */
  private static void stopped(Trial trial, RunResult result, long moment, String event)
      throws Breach {
    long late = result.evaluations() - moment;
    trial.require(
        late <= 1,
        "it made " + late + " evaluations after " + event + ". Ask hasBudget() before each.");
  }
}
