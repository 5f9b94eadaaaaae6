package org.merit.operations.solve;

import java.util.Optional;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Periods;
import org.merit.solver.RefusalException;
import org.merit.solver.Solver;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.ReferenceSolver;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.Task;

/** Asks the reference solver, for a limited time, what the best dispatch could cost. */
public record BoundSearch(Optional<Solver> reference, double seconds) {
  public static final double DEFAULT_SECONDS = 2;
  public static final BoundSearch NONE = new BoundSearch(Optional.empty(), DEFAULT_SECONDS);

  /** Returns the search for a schedule's prices, by the same solver and within the same time. */
  public PriceSearch pricing() {
    return new PriceSearch(reference, seconds);
  }

  /** Tells whether a task solves a profile a part at a time, which proves nothing of the whole. */
  public static boolean rollsInWindows(Task task) {
    Periods horizon = task.problem().horizon();
    return task.solver() instanceof ReferenceSolver
        && task.settings().values().get("window") instanceof Number hours
        && hours.doubleValue() > 0
        && hours.doubleValue() < horizon.count() * horizon.hours();
  }

  /** Returns what could be proven; nothing if the search is off, or was cancelled beforehand. */
  public BoundResult execute(DispatchProblem problem, RunMonitor monitor) {
    if (reference.isEmpty() || monitor.isCancelled()) {
      return BoundResult.NONE;
    }
    Solver solver = reference.get();
    try {
      Task task =
          Task.of(
              solver, problem, AskedGap.forProof(solver), Budget.UNLIMITED.withSeconds(seconds));
      if (rollsInWindows(task)) {
        return BoundResult.lacking(
            Finding.note(
                "no-bound",
                "There is no lower bound: the case is so long that it is solved in windows. Choose a part of it with --periods."));
      }
      // Only cancellation is passed on: this run's progress is not the user's solver's.
      return BoundResult.of(task.run(1, monitor::isCancelled));
    } catch (RefusalException e) {
      return BoundResult.lacking(
          Finding.note(
              "no-bound",
              "There is no lower bound: " + solver.id() + " does not take this kind of case."));
    }
  }
}
