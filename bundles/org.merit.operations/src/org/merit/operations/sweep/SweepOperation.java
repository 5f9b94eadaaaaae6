package org.merit.operations.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Prices;
import org.merit.operations.solve.AskedGap;
import org.merit.operations.solve.PriceSearch;
import org.merit.operations.solve.Workers;
import org.merit.solver.RefusalException;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;
import org.merit.solver.runner.Task;

/**
 * One fleet solved at a series of demands, each within a time limit in seconds.
 *
 * @param reference prices a dispatch whose outputs alone do not tell its prices
 */
public record SweepOperation(
    Solver solver,
    Optional<Solver> reference,
    ProblemAt problems,
    DemandSteps steps,
    double seconds,
    int threads) {
  public static final double DEFAULT_SECONDS = 10;

  /** Gives the single period at a demand. It is called on several threads. */
  public interface ProblemAt {
    DispatchProblem at(double demandMw) throws RefusalException;

    /** Returns a problem in which nothing but the demand changes. */
    static ProblemAt of(DispatchProblem problem) {
      return demandMw -> {
        try {
          return problem.withDemand(demandMw);
        } catch (IllegalArgumentException e) {
          throw new RefusalException("A sweep solves single demands. " + e.getMessage());
        }
      };
    }
  }

  /**
   * Hands over the points in order, one at a time, as they become known. A cancelled sweep ends
   * with the last point before the first that was cut short.
   */
  public void execute(RunMonitor monitor, Consumer<SweepPoint> sink) throws RefusalException {
    InOrder points = new InOrder(sink);
    Map<Long, RefusalException> refusals = new ConcurrentSkipListMap<>();
    Workers.run(
        steps.count(),
        threads,
        () -> monitor.isCancelled() || !refusals.isEmpty(),
        k -> {
          try {
            SweepPoint point = solve(steps.demandMw(k), monitor);
            if (!monitor.isCancelled()) {
              points.add(k, point);
            }
          } catch (RefusalException e) {
            refusals.put(k, e);
          }
        });
    if (!refusals.isEmpty()) {
      throw refusals.values().iterator().next();
    }
  }

  private SweepPoint solve(double demandMw, RunMonitor monitor) throws RefusalException {
    DispatchProblem point = problems.at(demandMw);
    Task task =
        Task.of(solver, point, Settings.defaults(solver), Budget.UNLIMITED.withSeconds(seconds));
    RunResult run = explained(task, task.run(1, monitor));
    Prices prices =
        run.audit()
            .filter(audit -> audit.feasible() && !run.prices().any())
            .map(
                audit ->
                    new PriceSearch(reference, seconds - run.seconds())
                        .execute(point, audit.schedule(), monitor))
            .orElse(run.prices());
    return new SweepPoint(demandMw, point, run, prices);
  }

  /** A row gives its run's first finding as its reason, which a note on the default gap is not. */
  private static RunResult explained(Task task, RunResult run) {
    if (!run.status().isFeasible() || !task.problem().features().contains(Feature.COMMITMENT)) {
      return run;
    }
    double gap = Gap.of(run.cost().orElseThrow(), run.lowerBound().orElse(Double.NaN));
    List<Finding> findings =
        run.status() == Status.FEASIBLE && AskedGap.reached(task, gap).isPresent()
            ? List.of(Finding.note("within-gap", "The cost is within the gap asked for."))
            : run.findings().stream()
                .filter(
                    each ->
                        each.severity() != Finding.Severity.NOTE
                            || each.code().equals("time-limit"))
                .toList();
    return new RunResult(
        run.seed(),
        run.status(),
        run.audit(),
        run.lowerBound(),
        run.evaluations(),
        run.evaluationsToTarget(),
        run.seconds(),
        findings,
        run.trace(),
        run.prices());
  }

  /** Holds back the points that end before their turn. */
  private static final class InOrder {
    private final Map<Long, SweepPoint> waiting = new HashMap<>();
    private final Consumer<SweepPoint> sink;
    private long next;

    InOrder(Consumer<SweepPoint> sink) {
      this.sink = sink;
    }

    synchronized void add(long index, SweepPoint point) {
      waiting.put(index, point);
      for (SweepPoint due = waiting.remove(next); due != null; due = waiting.remove(next)) {
        next++;
        sink.accept(due);
      }
    }
  }
}
