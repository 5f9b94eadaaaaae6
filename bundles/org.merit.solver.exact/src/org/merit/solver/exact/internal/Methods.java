package org.merit.solver.exact.internal;

import org.merit.dispatch.Convexity;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Schedule;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.solver.Outcome;
import org.merit.solver.exact.internal.interior.Horizon;
import org.merit.solver.exact.internal.period.BranchAndBound;
import org.merit.solver.exact.internal.profile.ProfileSolver;
import org.merit.solver.program.BestKnown;
import org.merit.solver.program.Effort;
import org.merit.solver.program.ProgramSolver;
import org.merit.solver.program.Programs;
import org.merit.solver.program.commitment.CommitmentSolver;
import org.merit.solver.runner.SolverFailure;

/**
 * Picks the methods for a problem. A specialist always goes first: most cases need nothing more, so
 * the engine is not loaded. It takes over for the constraints that a specialist cannot see, and
 * where costs of very different sizes keep the interior-point method from closing the gap.
 */
final class Methods {
  /** The turns that a specialist gets before the engine may take over. */
  private static final long NODES_FIRST = 2000;

  private static final long TURNS_FIRST = 100;

  /** With valve points in more outputs than this, annealing does better than the engine. */
  private static final int MOST_RIPPLED_OUTPUTS = 30;

  private final DispatchProblem problem;
  private final Engine engine;
  private final Effort effort;
  private final UnitsOnly plain;
  private final BestKnown best;

  /** Whether the specialist's last schedule keeps the constraints that it cannot see. */
  private boolean kept;

  private Methods(DispatchProblem problem, Engine engine, Effort effort) {
    this.problem = problem;
    this.engine = engine;
    this.effort = effort;
    plain = new UnitsOnly(problem);
    best = new BestKnown(problem, effort);
  }

  static Outcome solve(DispatchProblem problem, Engine engine, Effort effort) {
    return new Methods(problem, engine, effort).solve();
  }

  private Outcome solve() {
    return UnitsOnly.hasStates(problem)
            || problem.network().isPresent() && isConvex() && ProgramSolver.takes(problem)
        ? onEngine()
        : specialistFirst();
  }

  private Outcome specialistFirst() {
    long first = Math.min(turnsFirst(), effort.mostTurns());
    Outcome outcome = specialist(first);
    if (isOpen(outcome) && kept && first < effort.mostTurns() && suitsSpecialist()) {
      outcome = specialist(effort.mostTurns());
    }
    // A specialist that has had all the turns there are hands over only what it cannot do.
    boolean handsOver = first < effort.mostTurns() || breaksUnseen() || isConvex();
    return isOpen(outcome) && handsOver && ProgramSolver.takes(problem) ? onEngine() : outcome;
  }

  private boolean breaksUnseen() {
    return UnitsOnly.drops(problem) && !kept;
  }

  private Outcome onEngine() {
    try {
      return problem.features().contains(Feature.COMMITMENT)
          ? new CommitmentSolver(new Programs(problem, engine, effort, best)).solve()
          : new ProgramSolver(new Programs(problem, engine, effort, best)).solve();
    } catch (EngineException e) {
      if (breaksUnseen()) {
        throw new SolverFailure(String.valueOf(e.getMessage()), e);
      }
      return specialist(effort.mostTurns());
    }
  }

  private long turnsFirst() {
    if (problem.periods() == 1 || !ProgramSolver.takes(problem)) {
      return UnitsOnly.drops(problem) ? NODES_FIRST : Long.MAX_VALUE;
    }
    if (isConvex() && !problem.losses().isPresent()) {
      return 0;
    }
    return isConvex() || !problem.added().isEmpty() || Horizon.hasFarDearerUnit(problem)
        ? TURNS_FIRST
        : Long.MAX_VALUE;
  }

  private boolean suitsSpecialist() {
    return problem.periods() == 1
        || (problem.features().contains(Feature.VALVE_POINTS)
            && problem.size() * problem.periods() > MOST_RIPPLED_OUTPUTS);
  }

  private boolean isConvex() {
    return Convexity.obstacle(problem).isEmpty();
  }

  private boolean isOpen(Outcome outcome) {
    return !(outcome instanceof Outcome.Infeasible) && !best.isProven() && effort.hasBudget();
  }

  private Outcome specialist(long mostTurns) {
    double hours = problem.horizon().hours();
    boolean drops = UnitsOnly.drops(problem);
    Effort own =
        effort
            .withMostTurns(mostTurns)
            .withTurns(
                (cost, bound) ->
                    effort
                        .turns()
                        .taken(
                            drops ? best.cost() : Math.min(best.cost(), hours * cost),
                            Math.max(best.bound(), hours * bound)));
    Outcome outcome =
        problem.periods() == 1
            ? BranchAndBound.solve(plain.problem(), own)
            : new ProfileSolver(plain.problem(), own).solve();
    if (outcome instanceof Outcome.Bounded bounded) {
      Schedule schedule = plain.restore(bounded.schedule());
      kept = drops ? best.offerOrRepair(schedule) : best.offer(schedule);
      best.raise(hours * bounded.lowerBound());
    }
    return outcome instanceof Outcome.Infeasible ? outcome : best.outcome();
  }
}
