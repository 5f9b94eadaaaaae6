package org.merit.study.store;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.operations.solve.BoundSearch;
import org.merit.solver.RefusalException;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;
import org.merit.solver.runner.Task;

/** What is proven about a case's optimum, for its runs to be measured against. */
record ReferenceCosts(OptionalDouble lowerBound, OptionalDouble optimum) {
  static final ReferenceCosts NONE =
      new ReferenceCosts(OptionalDouble.empty(), OptionalDouble.empty());

  /**
   * Nodes times the work of one: some seconds. Not a time limit, so every machine finds the same.
   */
  private static final double EFFORT = 5e6;

  /** Bounds a case. If the prover refuses it or fails, the reason is handed to {@code obstacle}. */
  static ReferenceCosts of(
      DispatchProblem problem,
      Optional<Solver> prover,
      RunMonitor monitor,
      Consumer<String> obstacle) {
    if (prover.isEmpty()) {
      return NONE;
    }
    double size = problem.size();
    double work =
        (problem.periods() > 1 ? 10 * problem.periods() : 1)
            * (problem.losses().isPresent() ? size * (10 + size / 4) : size);
    Budget budget = Budget.UNLIMITED.withEvaluations(Math.max(1, (long) (EFFORT / work)));
    try {
      Task task = Task.of(prover.get(), problem, Settings.defaults(prover.get()), budget);
      if (BoundSearch.rollsInWindows(task)) {
        obstacle.accept("The case is so long that it is solved in windows.");
        return NONE;
      }
      RunResult run = task.run(1, monitor::isCancelled);
      if (run.status() == Status.FAILED) {
        run.findings().stream().map(Finding::message).findFirst().ifPresent(obstacle);
      }
      return new ReferenceCosts(
          run.lowerBound(), run.status() == Status.OPTIMAL ? run.cost() : OptionalDouble.empty());
    } catch (RefusalException e) {
      obstacle.accept(String.valueOf(e.getMessage()));
      return NONE;
    }
  }

  /** Tells whether both have the same figures, to within a share of them. */
  boolean agreesWith(ReferenceCosts other, double tolerance) {
    return agree(lowerBound, other.lowerBound, tolerance)
        && agree(optimum, other.optimum, tolerance);
  }

  /** Tells whether a feasible dispatch of this cost shows the figures to be wrong. */
  boolean isRefutedBy(double cost) {
    return DoubleStream.concat(lowerBound.stream(), optimum.stream())
        .anyMatch(figure -> Gap.of(cost, figure) < -100 * Gap.OPTIMAL);
  }

  /** Returns words such as "an optimum of 8194.3561". */
  String describe() {
    String bound =
        lowerBound.isPresent()
            ? "a lower bound of " + Figures.fixed(lowerBound.getAsDouble(), 4)
            : "no bound";
    if (optimum.isEmpty()) {
      return bound;
    }
    return "an optimum of "
        + Figures.fixed(optimum.getAsDouble(), 4)
        + (agree(optimum, lowerBound, Gap.OPTIMAL) ? "" : " and " + bound);
  }

  private static boolean agree(OptionalDouble one, OptionalDouble other, double tolerance) {
    return one.isPresent() && other.isPresent()
        ? Math.abs(Gap.of(one.getAsDouble(), other.getAsDouble())) <= tolerance
        : one.isPresent() == other.isPresent();
  }
}
