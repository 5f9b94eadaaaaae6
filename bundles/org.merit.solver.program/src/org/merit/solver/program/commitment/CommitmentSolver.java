package org.merit.solver.program.commitment;

import java.util.List;
import java.util.Optional;
import org.merit.engine.EngineException;
import org.merit.solver.Outcome;
import org.merit.solver.program.BestKnown;
import org.merit.solver.program.ProgramSolver;
import org.merit.solver.program.Programs;
import org.merit.solver.program.fleet.UnitGroup;
import org.merit.solver.program.model.PricedRest;

/**
 * Commits units. The whole mixed-integer program would prove the optimum, but is slow to find good
 * schedules. So a relaxation goes first, then searches near it and in ever longer stretches of
 * periods, and the whole program starts from the best of those.
 */
public final class CommitmentSolver {
  /**
   * In groups times periods: what the whole program takes at once, and what the linear relaxation
   * is too slow for.
   */
  private static final int SMALL = 500;

  private static final int LARGE = 6_000;

  /** Splitting by unit keeps a figure for each group and each pair of periods. */
  private static final long MOST_SPELLS = 50_000_000;

  /** Over more periods, the minimum times make even a small fleet's linear program slow. */
  private static final int LONG = 200;

  private static final int FIRST_STEPS = 60;
  private static final int MOST_STEPS = 600;
  private static final double[] MARGINS = {0, 0.003, 0.01, 0.03, 0.1};

  private final Programs programs;
  private final BestKnown best;
  private final Neighbourhoods neighbourhoods;
  private final List<UnitGroup> groups;
  private final int periods;

  public CommitmentSolver(Programs programs) {
    this.programs = programs;
    best = programs.best;
    neighbourhoods = new Neighbourhoods(programs);
    groups = programs.relaxation().everything().groups();
    periods = programs.problem.periods();
  }

  /**
   * Improves until the gap is reached or the effort is spent. With a limit on turns it leaves the
   * longer searches out.
   */
  public Outcome solve() throws EngineException {
    long size = (long) groups.size() * periods;
    Optional<double[][]> counts =
        isBetterSplit(size) ? decompose() : new Relaxation(programs).solve();
    programs.turn();
    if (counts.isPresent() && size <= SMALL) {
      neighbourhoods.near(counts.get(), 0);
      neighbourhoods.everywhere();
    } else if (counts.isPresent()) {
      improve(counts.get(), size > LARGE);
      if (best.schedule().isPresent() && isBrief()) {
        return best.outcome();
      }
    }
    return new ProgramSolver(programs).prove();
  }

  private boolean isBetterSplit(long size) {
    return (size > LARGE || size > SMALL && periods > LONG)
        && size * periods <= MOST_SPELLS
        && PricedRest.relaxes(programs.problem);
  }

  private Optional<double[][]> decompose() throws EngineException {
    try (Decomposition split = new Decomposition(programs, groups)) {
      for (int steps = FIRST_STEPS; steps <= MOST_STEPS && neighbourhoods.isOpen(); steps *= 2) {
        double before = best.bound();
        if (!split.advanceTo(steps)) {
          break;
        }
        offerFirstSchedule(split);
        programs.turn();
        if (best.bound() - before < 0.1 * (best.cost() - best.bound())) {
          break;
        }
      }
      return split.counts();
    }
  }

  /**
   * Enough capacity does not always make a commitment feasible, so more is switched on until it is.
   */
  private void offerFirstSchedule(Decomposition split) throws EngineException {
    FirstSchedule first = new FirstSchedule(programs.problem, groups, split.planners());
    for (double margin : MARGINS) {
      if (programs.polish(
          first.withMargin(margin, programs.effort.searching()), programs.effort.searching())) {
        return;
      }
    }
  }

  private void improve(double[][] counts, boolean large) throws EngineException {
    for (int spread = 0;
        spread < periods && best.schedule().isEmpty() && neighbourhoods.isOpen();
        spread = 2 * spread + 1) {
      neighbourhoods.near(counts, spread);
    }
    if (best.schedule().isPresent()) {
      if (!large) {
        neighbourhoods.near(counts, 1);
      }
      sweep(counts, large);
    }
  }

  /**
   * The stretches grow once a sweep closes little of the gap. Those of short periods hold more of
   * them.
   */
  private void sweep(double[][] counts, boolean large) throws EngineException {
    int length =
        (int)
            Math.ceil(
                (large ? 6 : 12) / Math.min(1, Math.sqrt(programs.problem.horizon().hours())));
    for (int sweep = 0; length < periods && neighbourhoods.isOpen(); sweep++) {
      double before = best.cost();
      neighbourhoods.sweep(length, sweep * (length / 3));
      if (isBrief()) {
        return;
      }
      if (!large) {
        neighbourhoods.near(counts, 1 + sweep % 3);
      }
      length += before - best.cost() > 0.1 * (best.cost() - best.bound()) ? 0 : length / 2;
    }
  }

  private boolean isBrief() {
    return programs.effort.mostTurns() != Long.MAX_VALUE;
  }
}
