package org.merit.solver.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.merit.dispatch.Audit;
import org.merit.solver.Solver;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;

/** The rules that a seed decides a run. */
final class Repeatability {
  private static final int EVALUATIONS = 500;
  private static final int THREADS = 3;

  private Repeatability() {}

  static void inTurn(Solver solver) throws Breach {
    for (Trial trial : Trial.all(solver)) {
      List<Object> first = fingerprint(trial, 1, RunMonitor.NONE);
      fingerprint(trial, 2, RunMonitor.NONE);
      trial.require(
          first.equals(fingerprint(trial, 1, RunMonitor.NONE)),
          "one seed gave two results. Draw only from run.random().");
    }
  }

  static void atOnce(Solver solver) throws Breach, InterruptedException, ExecutionException {
    for (Trial trial : Trial.all(solver)) {
      CountDownLatch underWay = new CountDownLatch(THREADS);
      List<Future<List<Object>>> runs = new ArrayList<>();
      for (int k = 0; k < THREADS; k++) {
        long seed = k;
        runs.add(
            Background.start(
                () -> fingerprint(trial, seed, new Milestone(1, () -> meet(underWay)))));
      }
      List<List<Object>> together = new ArrayList<>();
      for (Future<List<Object>> run : runs) {
        together.add(run.get());
      }
      for (int seed = 0; seed < THREADS; seed++) {
        trial.require(
            together.get(seed).equals(fingerprint(trial, seed, RunMonitor.NONE)),
            "runs at the same time changed each other. Keep no state in the solver's fields.");
      }
    }
  }

  /**
   * Makes runs overlap even on one core. The wait is bounded, as a solver may take them in turn.
   */
  private static boolean meet(CountDownLatch underWay) {
    underWay.countDown();
    try {
      underWay.await(200, TimeUnit.MILLISECONDS);
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  private static List<Object> fingerprint(Trial trial, long seed, RunMonitor monitor)
      throws Breach {
    RunResult result = trial.run(seed, EVALUATIONS, monitor);
    return List.of(
        result.status(),
        result.audit().map(Audit::schedule),
        result.lowerBound(),
        result.evaluations(),
        result.trace());
  }
}
