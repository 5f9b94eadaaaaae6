package org.merit.solver.runner;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Schedule;
import org.merit.solver.Settings;
import org.merit.solver.Solver;

/** The solver whose lower bounds the others are measured against, and so the default solver. */
public interface ReferenceSolver extends Solver {
  /** The settings in force for a problem, with a note for each default that it has changed. */
  record Fitted(Settings settings, List<Finding> notes) {}

  /** Returns the given settings, with the defaults that suit a problem. */
  default Fitted fit(DispatchProblem problem, Settings given) {
    return new Fitted(given, List.of());
  }

  /** Returns the prices of any feasible schedule, as far as they can be worked out in the time. */
  default Prices prices(DispatchProblem problem, Schedule schedule, BooleanSupplier hasTime) {
    return Prices.absent("Solver " + id() + " does not price schedules.");
  }
}
