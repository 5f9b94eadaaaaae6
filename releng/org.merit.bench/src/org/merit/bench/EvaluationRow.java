package org.merit.bench;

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
    double peer = Double.POSITIVE_INFINITY;
    for (Entrant each :
        List.of(
            new Entrant("documented", row.documented, 1), new Entrant("likeRga", row.likeRga, 1))) {
      double nanos = each.nanos(effort);
      table.row("%s | %,d | %,.0f | | ", each.task.solver().name(), evaluations(each.task), nanos);
      peer = Math.min(peer, nanos);
    }
    for (Entrant each :
        List.of(new Entrant("rga", row.rga, 15), new Entrant("faga", row.faga, 10))) {
      double nanos = each.nanos(effort);
      table.row(
          "%s | %,d | %,.0f | %.1fx | %s",
          each.method,
          evaluations(each.task),
          nanos,
          peer / nanos,
          Table.target(each.target + "x", peer / nanos >= each.target));
    }
  }

  private record Entrant(String method, Task task, int target) {
    double nanos(Effort effort) throws RunnerException {
      return Timing.nanos(EvaluationRow.class, method, effort) / evaluations(task);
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
