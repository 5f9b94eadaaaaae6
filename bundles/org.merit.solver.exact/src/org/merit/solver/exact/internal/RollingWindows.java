package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.merit.dispatch.Convexity;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Reach;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Store;
import org.merit.engine.Engine;
import org.merit.solver.Outcome;
import org.merit.solver.Run;
import org.merit.solver.program.Effort;

/**
 * Solves a long profile a window at a time. Each window looks as far ahead again, keeps its own
 * periods, and hands its last state on. Nothing is proven about the whole.
 */
final class RollingWindows {
  /** How many windows are taken back, if commitment or storage has led into a dead end. */
  private static final int MOST_TAKEN_BACK = 2;

  /** The periods that a window has settled, and where it started. */
  private record Kept(Handover start, Schedule schedule, Prices prices) {}

  private final DispatchProblem problem;
  private final int window;
  private final Engine engine;
  private final Effort effort;
  private final Run run;
  private final List<Kept> kept = new ArrayList<>();

  /** The window's length is in periods. */
  RollingWindows(DispatchProblem problem, int window, Engine engine, Effort effort, Run run) {
    this.problem = problem;
    this.window = window;
    this.engine = engine;
    this.effort = effort;
    this.run = run;
  }

  /** Returns the outcome, and reports the prices, each as its own window gave it. */
  Outcome solve() {
    Handover state = Handover.atStart(problem);
    int takenBack = 0;
    for (int end = Math.min(window, problem.periods()); state.period() < problem.periods(); ) {
      int to = (int) Math.min(problem.periods(), (long) end + window);
      DispatchProblem part = state.until(to);
      Effort own = share(state.period(), end);
      Outcome outcome =
          effort.hasTimeToFinish() && Reach.obstacles(part).isEmpty()
              ? Methods.solve(part, engine, own)
              : new Outcome.NotFound();
      if (outcome instanceof Outcome.Bounded solved) {
        PricedSchedule done = PricedSchedule.of(part, solved, engine, own);
        kept.add(new Kept(state, done.schedule().part(0, end - state.period()), done.prices()));
        state = state.after(part, done.schedule(), end);
        run.reportProgress((double) end / problem.periods());
        end = (int) Math.min(problem.periods(), (long) end + window);
        takenBack = 0;
      } else if (mayTakeBack(takenBack++)) {
        state = kept.remove(kept.size() - 1).start();
      } else {
        return failure(outcome, state.period(), to);
      }
    }
    return whole();
  }

  private boolean mayTakeBack(int already) {
    return UnitsOnly.hasStates(problem)
        && !kept.isEmpty()
        && already < MOST_TAKEN_BACK
        && effort.hasBudget();
  }

  /** Under a time limit, a window with a commitment in hand stops once it has used its share. */
  private Effort share(int from, int end) {
    double left = run.secondsLeft();
    double stopAt =
        problem.features().contains(Feature.COMMITMENT) && Double.isFinite(left)
            ? left * (1 - 0.7 * (end - from) / (problem.periods() - from))
            : Double.NEGATIVE_INFINITY;
    AtomicBoolean found = new AtomicBoolean();
    // A window that is not convex gets a turn for each of its periods.
    return new Effort(
        effort.gap(),
        window,
        () -> effort.hasBudget() && !(found.get() && run.secondsLeft() < stopAt),
        effort.finishing(),
        (cost, bound) -> {
          found.set(Double.isFinite(cost));
          run.countEvaluation();
        });
  }

  private Outcome whole() {
    Prices.Builder prices = new Prices.Builder(problem.periods());
    kept.forEach(
        each -> prices.copy(each.prices(), each.start().period(), each.schedule().periods()));
    run.reportPrices(
        prices
            .build()
            .local(Convexity.obstacle(problem).orElse("the profile was solved in windows")));
    return new Outcome.Found(Schedule.join(kept.stream().map(Kept::schedule).toList()));
  }

  private Outcome failure(Outcome outcome, int from, int to) {
    // The first window asks no more than the whole does, unless it makes a store end as it began.
    if (from == 0
        && outcome instanceof Outcome.Infeasible
        && problem.stores().stream().noneMatch(Store::isCyclic)) {
      return outcome;
    }
    String periods = problem.horizon().noun().equals("hour") ? "Hours " : "Periods ";
    return new Outcome.NotFound(
        effort.hasBudget()
            ? List.of(
                Finding.error(
                    "not-found",
                    periods
                        + (from + 1)
                        + " to "
                        + to
                        + " cannot be met from where the window before left the units. Set a longer window, or window=0 to solve the whole profile and learn whether it is feasible."))
            : List.of());
  }
}
