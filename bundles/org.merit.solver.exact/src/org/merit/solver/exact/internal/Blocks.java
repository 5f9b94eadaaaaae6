package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.constraints.Score;
import org.merit.engine.Engine;
import org.merit.solver.Outcome;
import org.merit.solver.exact.internal.interior.NewtonSystem;
import org.merit.solver.exact.internal.period.SeparatePeriods;
import org.merit.solver.program.BestKnown;
import org.merit.solver.program.Effort;
import org.merit.solver.program.ProgramSolver;

/**
 * Solves a profile that is too large to take whole. Blocks of periods are solved apart, which drops
 * the ramps between them, so their bounds add up to a bound on the whole. Blocks whose schedules do
 * not fit together are joined and solved again; when all fit, the whole is proven.
 */
final class Blocks {
  /** Past these the interior-point method takes over a second a step, and the engine a minute. */
  private static final double MOST_WORK = 3e8;

  private static final int MOST_OUTPUTS = 300_000;
  private static final int MOST_OUTPUTS_ON_ENGINE = 5_000;

  /** Joined blocks stay under these, which bound the memory. */
  private static final int LONGEST = 2_000;

  private static final int MOST_OUTPUTS_JOINED = 500_000;

  private static final double FITS_MW = 2e-8;

  /** The periods from {@code from} on. The schedule may be a first guess that is not feasible. */
  private record Block(int from, Schedule schedule, double bound, boolean proven) {
    int to() {
      return from + schedule.periods();
    }
  }

  private final DispatchProblem problem;
  private final Engine engine;
  private final Effort effort;
  private final BestKnown best;
  private List<Block> blocks = new ArrayList<>();

  Blocks(DispatchProblem problem, Engine engine, Effort effort) {
    this.problem = problem;
    this.engine = engine;
    this.effort = effort;
    best = new BestKnown(problem, effort);
  }

  static boolean areNeeded(DispatchProblem problem) {
    long outputs = (long) problem.size() * problem.periods();
    return problem.periods() > 1
        && !UnitsOnly.hasStates(problem)
        && (NewtonSystem.work(problem, problem.periods()) > MOST_WORK
            || outputs > (UnitsOnly.drops(problem) ? MOST_OUTPUTS_ON_ENGINE : MOST_OUTPUTS));
  }

  Outcome solve() {
    int length =
        Math.max(2, Math.min(48, (UnitsOnly.drops(problem) ? 2_000 : 12_000) / problem.size()));
    start(length);
    for (long turns = 4;
        !best.isProven() && effort.hasBudget() && !blocks.stream().allMatch(Block::proven);
        turns *= 2) {
      for (int k = 0; k < blocks.size() && effort.hasBudget(); k++) {
        if (!blocks.get(k).proven() && improve(k, turns) instanceof Outcome.Infeasible infeasible) {
          return infeasible;
        }
      }
      Schedule whole = publish();
      join(whole);
    }
    return best.outcome();
  }

  /** Cuts the first guess into blocks, at the seams where it fits together best. */
  private void start(int length) {
    UnitsOnly plain = new UnitsOnly(problem);
    SeparatePeriods apart = SeparatePeriods.solve(plain.problem(), effort.searching());
    Schedule guess = plain.restore(apart.schedule());
    for (int from = 0; from < problem.periods(); from = blocks.get(blocks.size() - 1).to()) {
      int to = seam(guess, from, length);
      double bound =
          problem.horizon().hours() * Arrays.stream(apart.boundsPerHour(), from, to).sum();
      Schedule part = guess.part(from, to);
      Score score = Score.of(problem, guess, from, to);
      blocks.add(
          new Block(
              from,
              part,
              bound,
              score.worstMw() <= FITS_MW && bound >= effort.cutoff(score.cost())));
    }
    publish();
  }

  private int seam(Schedule guess, int from, int length) {
    if (from + length >= problem.periods() || !effort.hasBudget()) {
      return problem.periods();
    }
    int seam = from + length;
    double least = misfitMw(guess, seam);
    for (int other = seam - 1; other > from + length / 2 && least > 0; other--) {
      double misfit = misfitMw(guess, other);
      seam = misfit < least ? other : seam;
      least = Math.min(least, misfit);
    }
    return seam;
  }

  private Outcome improve(int index, long turns) {
    Block block = blocks.get(index);
    DispatchProblem part = problem.part(block.from(), block.to());
    Effort own =
        effort
            .withMostTurns(turns)
            .withTurns((cost, bound) -> effort.turns().taken(best.cost(), best.bound()));
    Outcome outcome = Methods.solve(part, engine, own);
    if (outcome instanceof Outcome.Bounded solved) {
      Score old = Score.of(part, block.schedule());
      double cost = Score.of(part, solved.schedule()).cost();
      // A solve that was cut short may be worse than a repair of the guess.
      boolean better = cost < old.cost() || (old.worstMw() > FITS_MW && effort.hasBudget());
      double bound = Math.max(block.bound(), solved.lowerBound());
      blocks.set(
          index,
          new Block(
              block.from(),
              better ? solved.schedule() : block.schedule(),
              bound,
              bound >= effort.cutoff(better ? cost : old.cost())));
    }
    return outcome;
  }

  private Schedule publish() {
    Schedule whole = Schedule.join(blocks.stream().map(Block::schedule).toList());
    best.offerOrRepair(whole);
    best.raise(blocks.stream().mapToDouble(Block::bound).sum());
    effort.turns().taken(best.cost(), best.bound());
    return whole;
  }

  /** Joins pairs of blocks that do not fit together. */
  private void join(Schedule whole) {
    List<Block> joined = new ArrayList<>();
    int longest =
        UnitsOnly.drops(problem)
            ? ProgramSolver.mostPeriods(problem)
            : MOST_OUTPUTS_JOINED / problem.size();
    for (int k = 0; k < blocks.size(); k++) {
      Block block = blocks.get(k);
      int length =
          k + 1 < blocks.size() ? blocks.get(k + 1).to() - block.from() : Integer.MAX_VALUE;
      if (length <= Math.min(LONGEST, longest) && misfitMw(whole, block.to()) > 0) {
        Block next = blocks.get(++k);
        block =
            new Block(
                block.from(),
                whole.part(block.from(), next.to()),
                block.bound() + next.bound(),
                false);
      }
      joined.add(block);
    }
    blocks = joined;
  }

  private double misfitMw(Schedule whole, int period) {
    return Score.of(problem, whole, period, period + 1).totalMw();
  }
}
