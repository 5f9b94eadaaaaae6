package org.merit.solver.program;

import org.merit.dispatch.Convexity;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Quantity;
import org.merit.engine.Answer;
import org.merit.engine.EngineException;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.engine.Status;
import org.merit.solver.Outcome;
import org.merit.solver.program.model.ScheduleProgram;

/**
 * Solves any mix of constraints on the engine. Each turn solves a program whose curves lie under
 * the true ones, which gives a bound; polishes its answer into a schedule; and refines the curves
 * where the two lie. A convex problem stays a linear program, and takes a few turns.
 */
public final class ProgramSolver {
  /** A B matrix puts the square of this many terms into each period. */
  public static final int MOST_UNITS_WITH_LOSSES = 300;

  private static final int MOST_OUTPUTS = 100_000;
  private static final long FIRST_NODE_LIMIT = 2000;

  private final Programs programs;
  private final Effort effort;
  private final BestKnown best;

  /** The gap to which the next mixed-integer program is solved. */
  private double programGap = 1e-3;

  public ProgramSolver(Programs programs) {
    this.programs = programs;
    effort = programs.effort;
    best = programs.best;
  }

  /**
   * Tells whether a problem's programs can be written in the half second that a time limit allows.
   */
  public static boolean takes(DispatchProblem problem) {
    return problem.losses().size() <= MOST_UNITS_WITH_LOSSES
        && problem.periods() <= mostPeriods(problem);
  }

  /** Returns the most periods of a problem that one program may hold. */
  public static int mostPeriods(DispatchProblem problem) {
    double entries =
        problem.size() * (1 + problem.losses().size() / 20.0) + problem.width(Quantity.FLOW) / 4.0;
    return (int) Math.max(2, MOST_OUTPUTS / entries);
  }

  /** Improves on the best known until it is proven, or the effort is spent. */
  public Outcome solve() throws EngineException {
    DispatchProblem problem = programs.problem;
    if ((problem.network().isPresent() || !problem.stores().isEmpty())
        && Convexity.obstacle(problem).isEmpty()) {
      // There is only one valley, so any start leads to the optimum.
      programs.polish(programs.curves().middle(), effort.searching());
      programs.turn();
    } else if (best.schedule().isPresent()) {
      programs.polish(best.schedule().get(), effort.searching());
    }
    return prove();
  }

  /** As {@link #solve}, where the best schedule needs no polish. */
  public Outcome prove() throws EngineException {
    boolean moved = true;
    for (long turn = 0; moved && !best.isProven() && mayTake(turn); turn++) {
      ScheduleProgram written = programs.writeWhole();
      Answer answer = ask(written, turn);
      if (answer.status() != Status.INFEASIBLE) {
        best.raise(written.bound(answer));
        boolean refined = programs.learn(written, answer);
        moved = written.program().hasIntegers() ? tighten(refined, answer.status()) : refined;
      } else {
        // "Infeasible" must also rule out a schedule that only the audit's tolerance lets pass.
        moved = programs.loosen();
        if (!moved && best.schedule().isEmpty()) {
          return new Outcome.Infeasible(programs.explainInfeasible());
        }
      }
      programs.turn();
    }
    return best.outcome();
  }

  private boolean mayTake(long turn) {
    return effort.hasBudget() && (best.schedule().isEmpty() || turn < effort.mostTurns());
  }

  private Answer ask(ScheduleProgram written, long turn) throws EngineException {
    boolean commits = programs.problem.features().contains(Feature.COMMITMENT);
    // A commitment comes with a good schedule and its tangents, so a rough program would be wasted.
    programGap = commits ? 0 : programGap;
    double gap =
        Math.max(
            programGap, (commits && !programs.curves().anyBends() ? 0.95 : 0.3) * effort.gap());
    Request request =
        Request.of(effort.searching())
            .withRelativeGap(gap)
            .withAbsoluteGap(gap / written.dollars())
            .withNodeLimit(
                commits && effort.mostTurns() == Long.MAX_VALUE
                    ? Long.MAX_VALUE
                    : FIRST_NODE_LIMIT << Math.min(turn, 40))
            .withStart(best.schedule().map(written::start).orElse(new double[0]))
            .withProgress(
                (cost, bound) ->
                    effort
                        .turns()
                        .reached(
                            best.cost(),
                            Math.max(
                                best.bound(), Math.min(best.cost(), written.dollars() * bound))));
    try (Session session = programs.engine.open(written.program())) {
      return session.solve(request);
    }
  }

  /**
   * Early programs are solved roughly, since their curves are rough too. Tells whether to go on.
   */
  private boolean tighten(boolean refined, Status status) {
    boolean rough = programGap > 0.3 * effort.gap() || status == Status.STOPPED;
    double left = (best.cost() - best.bound()) / Math.max(1, Math.abs(best.bound()));
    if (left < 10 * programGap) {
      programGap = 0.1 * left;
    } else if (!refined) {
      programGap *= 0.1;
    }
    return refined || rough;
  }
}
