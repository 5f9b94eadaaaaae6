package org.merit.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.merit.solver.Solver;
import org.merit.solver.faga.internal.Faga;
import org.merit.solver.genetic.internal.Rga;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;
import org.merit.solver.runner.Task;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** A whole run on gaing15, with a penalty, 100 individuals and 200 generations, per evaluation. */
@State(Scope.Thread)
public class EvaluationRow {
  private final Task rga = task(new Rga());
  private final Task faga = task(new Faga());
  private final Task documented = task(Jenetics.documented());
  private final Task likeRga = task(Jenetics.likeRga());

  @Benchmark
  public long rga() {
    return evaluations(rga);
  }

  @Benchmark
  public long faga() {
    return evaluations(faga);
  }

  @Benchmark
  public long documented() {
    return evaluations(documented);
  }

  @Benchmark
  public long likeRga() {
    return evaluations(likeRga);
  }

  static void measure(Effort effort) throws RunnerException {
    EvaluationRow row = new EvaluationRow();
    Table table =
        new Table("Solver", "Evaluations", "ns each", "Against the faster Jenetics", "Target");
    List<Task> tasks = List.of(row.documented, row.likeRga, row.rga, row.faga);
    double[] nanos =
        Timing.nanos(EvaluationRow.class, effort, "documented", "likeRga", "rga", "faga");
    Arrays.setAll(nanos, k -> nanos[k] / evaluations(tasks.get(k)));
    for (int k = 0; k < 2; k++) {
      Task peer = tasks.get(k);
      table.row("%s | %,d | %,.0f | | ", peer.solver().name(), evaluations(peer), nanos[k]);
    }
    for (int k = 2; k < 4; k++) {
      Task own = tasks.get(k);
      double ratio = Math.min(nanos[0], nanos[1]) / nanos[k];
      int target = own == row.rga ? 15 : 10;
      table.row(
          "%s | %,d | %,.0f | %.1fx | %s",
          own.solver().id(),
          evaluations(own),
          nanos[k],
          ratio,
          Table.target(target + "x", ratio >= target));
    }
  }

  private static Task task(Solver solver) {
    return Tasks.of(
        solver, Tasks.builtIn("gaing15"), Budget.UNLIMITED, Map.of("constraints", "penalty"));
  }

  private static long evaluations(Task task) {
    RunResult run = task.run(1, RunMonitor.NONE);
    if (run.status() == Status.FAILED) {
      throw new IllegalStateException(run.findings().toString());
    }
    return run.evaluations();
  }
}
