package org.merit.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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

/** The mean gap to the proven optimum over 30 seeds, at equal wall time. */
final class QualityRow {
  private static final List<String> CASES = List.of("gaing15", "valve13_1800", "valve40");

  /** Chosen on seeds from 1000 on, which the benchmark does not use. */
  private static final Map<String, String> TUNED =
      Map.of("recombination", "uniform", "population", "12", "mutation", "0.07", "restart", "50");

  private record Entrant(
      String name, Solver solver, Map<String, String> options, String constraints) {
    Task task(String caseName, double seconds) {
      Map<String, String> settings = new HashMap<>(options);
      settings.put("constraints", constraints);
      settings.put("generations", "0");
      return Tasks.of(
          solver, Tasks.builtIn(caseName), Budget.UNLIMITED.withSeconds(seconds), settings);
    }
  }

  private QualityRow() {}

  static void measure(Effort effort) {
    List<Entrant> all = new ArrayList<>();
    for (String constraints : List.of("penalty", "repair", "snap")) {
      all.add(new Entrant("FAGA", new Faga(), Map.of(), constraints));
      all.add(new Entrant("FAGA, tuned", new Faga(), TUNED, constraints));
      for (Solver peer :
          List.of(
              Jenetics.documented(),
              Jenetics.likeRga(),
              new MoeaDe(0.1, 100),
              new MoeaDe(0.9, 100),
              new MoeaDe(0.1, 20),
              new MoeaCmaEs())) {
        all.add(new Entrant(peer.name(), peer, Map.of(), constraints));
      }
    }
    compare(all, 0.1, effort);
    // With snap, 100 ms takes several to the optimum.
    compare(all.stream().filter(each -> each.constraints.equals("snap")).toList(), 0.02, effort);
    System.out.println("\nIn brackets: the standard error, and thousands of evaluations in a run.");
  }

  private static void compare(List<Entrant> entrants, double seconds, Effort effort) {
    Table table =
        new Table(
            "In %.0f ms".formatted(1e3 * seconds),
            "Constraints",
            CASES.get(0),
            CASES.get(1),
            CASES.get(2));
    Map<Boolean, double[]> least = Map.of(true, unbeaten(), false, unbeaten());
    for (Entrant each : entrants) {
      List<Score> scores =
          CASES.stream().map(name -> score(each.task(name, seconds), effort)).toList();
      table.row(
          "%s | %s | %s | %s | %s",
          each.name, each.constraints, scores.get(0), scores.get(1), scores.get(2));
      double[] side = least.get(each.solver instanceof Peer);
      Arrays.setAll(side, i -> Math.min(side[i], scores.get(i).gap));
    }
    List<String> verdicts =
        IntStream.range(0, CASES.size())
            .mapToObj(i -> verdict(least.get(false)[i], least.get(true)[i]))
            .toList();
    table.row("Target: FAGA's is the smallest | | %s", String.join(" | ", verdicts));
  }

  private static String verdict(double faga, double peer) {
    if (Math.max(faga, peer) <= Gap.OPTIMAL) {
      return "tied at the optimum";
    }
    return Math.abs(faga - peer) <= 1e-12 ? "tied" : faga < peer ? "met" : "MISSED";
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
