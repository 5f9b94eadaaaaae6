package org.merit.operations.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Schedule;
import org.merit.solver.Solver;
import org.merit.solver.runner.ReferenceSolver;
import org.merit.solver.runner.RunMonitor;

/**
 * Works out a feasible schedule's own prices. Those of one period follow from its outputs at once.
 * Where ramps or a reserve tie outputs together, the reference solver is asked, for a limited time.
 */
public record PriceSearch(Optional<Solver> reference, double seconds) {
  private static final String SKIPPED =
      "The prices of a profile, a reserve, a store or a network come with the search for a bound, which was skipped.";

  /** Tells whether the outputs of one period are all that the prices depend on. */
  static boolean isDirect(DispatchProblem problem) {
    return problem.periods() == 1
        && problem.prices().size() == 1
        && problem.network().isEmpty()
        && problem.stores().isEmpty();
  }

  /** Returns the prices, or why there are none. */
  public Prices execute(DispatchProblem problem, Schedule schedule, RunMonitor monitor) {
    if (isDirect(problem)) {
      return direct(problem, schedule, List.of());
    }
    Prices found =
        reference.isPresent() && reference.get() instanceof ReferenceSolver solver
            ? ask(solver, problem, schedule, monitor)
            : Prices.absent(SKIPPED);
    return found.any() || problem.periods() > 1
        ? found
        : direct(problem, schedule, found.reasons());
  }

  private Prices ask(
      ReferenceSolver solver, DispatchProblem problem, Schedule schedule, RunMonitor monitor) {
    long started = System.nanoTime();
    BooleanSupplier hasTime = () -> (System.nanoTime() - started) / 1e9 < seconds;
    try {
      Prices found =
          solver.prices(problem, schedule, () -> !monitor.isCancelled() && hasTime.getAsBoolean());
      return hasTime.getAsBoolean() || found.reasons().isEmpty()
          ? found
          : withAdvice(found, problem.periods());
    } catch (RuntimeException e) {
      // The audited dispatch is worth having without its prices.
      return Prices.absent(
          "Solver " + solver.id() + " threw " + e + " while pricing. Please report it.");
    }
  }

  private static Prices withAdvice(Prices found, int periods) {
    Prices advised =
        new Prices.Builder(periods)
            .copy(found, 0, periods)
            .explain("Allow more time with --bound-time.")
            .build();
    return found.localReason().map(advised::local).orElse(advised);
  }

  private static Prices direct(DispatchProblem problem, Schedule schedule, List<String> reasons) {
    Margins margins = Margins.of(problem, schedule);
    Prices.Builder builder = new Prices.Builder(1);
    reasons.forEach(builder::explain);
    Prices prices =
        builder.set(Price.ENERGY, 0, margins.price().orElse(Double.NaN), margins.basis()).build();
    return margins.nonConvexity().map(prices::local).orElse(prices);
  }
}
