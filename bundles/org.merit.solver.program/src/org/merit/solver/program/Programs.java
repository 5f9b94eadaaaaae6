package org.merit.solver.program;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Reach;
import org.merit.dispatch.Schedule;
import org.merit.engine.Answer;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.solver.program.model.Curves;
import org.merit.solver.program.model.OuterApproximation;
import org.merit.solver.program.model.Polish;
import org.merit.solver.program.model.ScheduleProgram;
import org.merit.solver.program.model.WatchedLimits;

/**
 * What the turns of one solve share: the curves as far as they are refined, the limits on flows
 * that are watched, and the best that is known. Every answer of the engine improves all three.
 */
public final class Programs {
  public final DispatchProblem problem;
  public final Engine engine;
  public final Effort effort;
  public final BestKnown best;

  private final WatchedLimits watched;
  private @Nullable Curves curves;
  private @Nullable OuterApproximation outer;

  /** How far the rows of the whole system may be missed. */
  private double slackMw;

  public Programs(DispatchProblem problem, Engine engine, Effort effort, BestKnown best) {
    this.problem = problem;
    this.engine = engine;
    this.effort = effort;
    this.best = best;
    watched = new WatchedLimits(problem);
  }

  public Curves curves() {
    Curves known = curves;
    if (known == null) {
      known = new Curves(problem);
      curves = known;
    }
    return known;
  }

  public OuterApproximation relaxation() {
    OuterApproximation known = outer;
    if (known == null) {
      known = new OuterApproximation(curves(), watched);
      outer = known;
    }
    return known;
  }

  /** Takes in the schedule of an answer, and tells whether the next program will differ for it. */
  public boolean learn(ScheduleProgram written, Answer answer) throws EngineException {
    if (answer.values().length == 0) {
      return false;
    }
    Schedule relaxed = written.schedule(answer.values());
    best.offerOrRepair(relaxed);
    boolean refined = written.watch(answer);
    refined |= relaxation().refine(relaxed, allowance(written.dollars() * answer.objective()));
    if (written.program().hasIntegers() || curves().anyBends() || !best.isProven()) {
      // Once there is a schedule, the time to finish is better spent on its prices.
      polish(relaxed, best.schedule().isPresent() ? effort.searching() : effort.finishing());
    }
    return refined;
  }

  /**
   * Moves a schedule to the exact bottom of its valley, with its commitment held, offers it, and
   * tells whether it had a feasible one.
   */
  public boolean polish(Schedule start, BooleanSupplier hasTime) throws EngineException {
    if (!hasTime.getAsBoolean()) {
      return false;
    }
    DispatchProblem held = problem.held(start);
    if (held != problem && !Reach.obstacles(held).isEmpty()) {
      return false;
    }
    Polish polish =
        new Polish(held == problem ? curves() : new Curves(held), engine, watched, slackMw);
    Optional<Schedule> polished =
        polish.from(start, hasTime).map(bottom -> bottom.with(Quantity.ON, start));
    polished.ifPresent(best::offerPolished);
    if (held == problem) {
      best.raise(polish.bound());
    }
    if (polished.isPresent() && !best.isProven()) {
      relaxation().touch(polished.get());
      relaxation().refine(polished.get(), allowance(best.cost()));
    }
    return polished.isPresent();
  }

  /** Counts a turn. */
  public void turn() {
    effort.turns().taken(best.cost(), best.bound());
  }

  ScheduleProgram writeWhole() {
    return relaxation().write(problem.periods(), true, slackMw);
  }

  /** From now on takes what only the audit's tolerance lets pass; false if that was so already. */
  boolean loosen() {
    boolean strict = slackMw == 0;
    slackMw = 0.9 * Audit.TOLERANCE_MW;
    best.loosen();
    return strict;
  }

  List<Finding> explainInfeasible() throws EngineException {
    watched.useAngles();
    return new Conflict(problem, relaxation(), engine, effort).explain();
  }

  /** Returns the cost that the polylines may leave out without keeping the gap open. */
  private double allowance(double cost) {
    return 0.1 * effort.gap() * Math.max(1, Math.abs(cost));
  }
}
