package org.merit.solver.contract;

import java.util.List;
import org.merit.dispatch.Figures;
import org.merit.solver.Solver;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;

/** The rules on what a solver returns. */
final class Answers {
  private static final int EVALUATIONS = 2000;

  /** In $/h: well over what the audit's tolerance on outputs is worth in any sample. */
  private static final double SLACK = 1e-4;

  private Answers() {}

  static void feasible(Solver solver) throws Breach {
    for (Trial usual : Trial.all(solver)) {
      for (Trial trial : List.of(usual, usual.smallest())) {
        RunResult result = trial.run(1, EVALUATIONS, RunMonitor.NONE);
        trial.require(
            result.status().isFeasible(),
            "it returned no feasible dispatch, though there is one. " + Trial.findings(result));
      }
    }
  }

  static void respectOptimum(Solver solver) throws Breach {
    for (Trial trial : Trial.all(solver)) {
      for (long evaluations : new long[] {1, 7, EVALUATIONS}) {
        RunResult result = trial.run(1, evaluations, RunMonitor.NONE);
        double optimum = trial.sample().optimum();
        String known = " the optimum of " + Figures.brief(optimum) + " $/h.";
        trial.require(
            result.status() != Status.INFEASIBLE,
            "it denied that any dispatch exists, despite" + known);
        trial.require(
            result.lowerBound().orElse(optimum) <= optimum + SLACK,
            "it claimed a lower bound above" + known);
        trial.require(
            !result.status().isFeasible() || result.cost().orElseThrow() >= optimum - SLACK,
            "its dispatch beat" + known);
      }
    }
  }
}
