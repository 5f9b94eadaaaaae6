package org.merit.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Repair;
import org.merit.dispatch.Schedule;
import org.merit.solver.Solver;
import org.merit.solver.faga.internal.Faga;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Task;

/** The mean gap to the proven optimum over 30 seeds, at 100 ms a run. */
final class QualityRow {
  private static final List<String> CASES = List.of("gaing15", "valve13_1800", "valve40");
  private static final Budget TIME = Budget.UNLIMITED.withSeconds(0.1);

  private QualityRow() {}

  static void measure(Effort effort) {
    List<Solver> solvers =
        List.of(
            new Faga(),
            Jenetics.documented(),
            Jenetics.likeRga(),
            new MoeaDe(0.1),
            new MoeaDe(0.9),
            new MoeaCmaEs());
    Table table = new Table("Solver", "Constraints", CASES.get(0), CASES.get(1), CASES.get(2));
    Map<Boolean, double[]> least = Map.of(true, unbeaten(), false, unbeaten());
    for (Solver solver : solvers) {
      for (String constraints : List.of("penalty", "repair", "snap")) {
        Map<String, String> settings = Map.of("constraints", constraints, "generations", "0");
        List<Score> scores =
            CASES.stream()
                .map(name -> score(Tasks.of(solver, Tasks.builtIn(name), TIME, settings), effort))
                .toList();
        table.row(
            "%s | %s | %s | %s | %s",
            solver instanceof Peer ? solver.name() : "FAGA",
            constraints,
            scores.get(0),
            scores.get(1),
            scores.get(2));
        double[] side = least.get(solver instanceof Peer);
        Arrays.setAll(side, i -> Math.min(side[i], scores.get(i).gap));
      }
    }
    List<String> verdicts =
        IntStream.range(0, CASES.size())
            .mapToObj(i -> verdict(least.get(false)[i], least.get(true)[i]))
            .toList();
    table.row("Target: FAGA's is the smallest | | %s", String.join(" | ", verdicts));
    System.out.println("\nIn brackets: the standard error, and thousands of evaluations in a run.");
  }

  private static String verdict(double faga, double peer) {
    if (Math.max(faga, peer) <= Gap.OPTIMAL) {
      return "tied at the optimum";
    }
    return faga < peer ? "met" : "MISSED";
  }

  private static double[] unbeaten() {
    return CASES.stream().mapToDouble(name -> Double.POSITIVE_INFINITY).toArray();
  }

  private record Score(double gap, double standardError, double evaluations) {
    @Override
    public String toString() {
      return "%.5f%% (%.5f, %.0f)".formatted(100 * gap, 100 * standardError, evaluations / 1000);
    }
  }

  private static Score score(Task task, Effort effort) {
    double optimum = Tasks.exact(task.problem()).run(1, RunMonitor.NONE).cost().orElseThrow();
    for (int warmUp = 0; warmUp < effort.count(3); warmUp++) {
      task.run(-warmUp, RunMonitor.NONE);
    }
    List<RunResult> runs =
        IntStream.rangeClosed(1, effort.count(30))
            .mapToObj(seed -> task.run(seed, RunMonitor.NONE))
            .toList();
    double[] gaps =
        runs.stream()
            .mapToDouble(run -> Math.max(0, auditedCost(run, task.problem()) / optimum - 1))
            .toArray();
    return new Score(
        StatUtils.mean(gaps),
        Math.sqrt(StatUtils.variance(gaps) / gaps.length),
        runs.stream().mapToLong(RunResult::evaluations).average().orElseThrow());
  }

  /** A penalty seldom balances to the audit's tolerance, so such a result is repaired once. */
  private static double auditedCost(RunResult run, DispatchProblem problem) {
    Audit audit =
        run.audit().orElseThrow(() -> new IllegalStateException(run.findings().toString()));
    if (!audit.feasible()) {
      double[] outputsMw = audit.schedule().outputsMw(0).clone();
      new Repair(problem).apply(outputsMw, new SplittableRandom(run.seed()));
      audit = Audit.of(problem, Schedule.ofMw(outputsMw));
    }
    return audit.feasible() ? audit.cost() : Double.POSITIVE_INFINITY;
  }
}
