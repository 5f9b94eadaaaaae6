package org.merit.solver.exact.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.merit.dispatch.Convexity;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Schedule;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.solver.Outcome;
import org.merit.solver.program.BestKnown;
import org.merit.solver.program.Effort;
import org.merit.solver.program.ProgramSolver;
import org.merit.solver.program.Programs;
import org.merit.solver.program.prices.Pricing;
import org.merit.solver.runner.Gap;

/** A schedule, polished if it needed that, and the prices of that very schedule. */
record PricedSchedule(Schedule schedule, Prices prices) {
  /** Polishing takes a dozen linear programs over all periods at once. */
  private static final int MOST_POLISHED_OUTPUTS = 20_000;

  static PricedSchedule of(
      DispatchProblem problem, Outcome.Bounded solved, Engine engine, Effort effort) {
    Schedule schedule = solved.schedule();
    Optional<Prices> simple = atTheMargin(problem, schedule);
    if (simple.isPresent()) {
      return new PricedSchedule(schedule, simple.get());
    }
    BestKnown best = new BestKnown(problem, effort);
    best.offer(schedule);
    boolean polishable =
        problem.features().contains(Feature.COMMITMENT)
            || problem.size() * problem.periods() <= MOST_POLISHED_OUTPUTS
                && ProgramSolver.takes(problem);
    boolean unproven = Gap.of(best.cost(), solved.lowerBound()) > Gap.OPTIMAL;
    if (!polishable && unproven && (!effort.hasBudget() || Convexity.obstacle(problem).isEmpty())) {
      return new PricedSchedule(
          schedule,
          Prices.absent(
              "There are no prices, as the schedule is not proven optimal. Allow more time."));
    }
    Pricing.Result first = Pricing.of(problem, schedule, engine, effort.finishing());
    PricedSchedule unpolished = new PricedSchedule(schedule, first.prices());
    return first.sharp() || !polishable
        ? unpolished
        : unpolished.polished(problem, best, engine, effort);
  }

  private PricedSchedule polished(
      DispatchProblem problem, BestKnown best, Engine engine, Effort effort) {
    double before = best.cost();
    try {
      new Programs(problem, engine, effort, best).polish(schedule, effort.finishing());
    } catch (EngineException e) {
      Prices rough =
          new Prices.Builder(problem.periods())
              .copy(prices, 0, problem.periods())
              .explain("Polishing the schedule for its prices needs the engine. " + e.getMessage())
              .build();
      return new PricedSchedule(schedule, prices.localReason().map(rough::local).orElse(rough));
    }
    Schedule polished = best.schedule().orElse(schedule);
    // With no time to price it, a schedule that is hardly cheaper is not worth the prices in hand.
    if (polished == schedule
        || (!effort.hasTimeToFinish() && Gap.of(before, best.cost()) < Gap.OPTIMAL)) {
      return this;
    }
    return new PricedSchedule(
        polished, Pricing.of(problem, polished, engine, effort.finishing()).prices());
  }

  /** Returns the prices of any feasible schedule as it stands. */
  static Prices prices(
      DispatchProblem problem, Schedule schedule, Engine engine, BooleanSupplier hasTime) {
    return atTheMargin(problem, schedule)
        .orElseGet(() -> Pricing.of(problem, schedule, engine, hasTime).prices());
  }

  /** Where one balance is all that binds, the units' incremental costs give the price. */
  private static Optional<Prices> atTheMargin(DispatchProblem problem, Schedule schedule) {
    if (problem.periods() > 1) {
      return Optional.empty();
    }
    Margins margins = Margins.of(problem, schedule);
    if (margins.basis() == Margins.Basis.UNKNOWN) {
      return Optional.empty();
    }
    Prices.Builder found = new Prices.Builder(1);
    for (Price price : problem.prices()) {
      found.set(price, 0, 0, Margins.Basis.NEXT_MW);
    }
    Prices prices =
        found.set(Price.ENERGY, 0, margins.price().orElse(Double.NaN), margins.basis()).build();
    return Optional.of(
        margins.isLocal() ? prices.local(margins.nonConvexity().orElseThrow()) : prices);
  }
}
