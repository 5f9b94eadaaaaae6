package org.merit.solver.exact.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;
import org.merit.solver.Outcome;
import org.merit.solver.exact.internal.ProfileRelaxation.Relaxed;

/**
 * Solves a load profile. A convex one ends with its relaxation. Otherwise three searches take turns
 * until the gap closes or the budget ends: branching, a priced bound, and annealing. The turns are
 * counted, not timed, so a budget of evaluations gives the same result on every machine.
 */
final class ProfileSolver {
  private static final int MOST_OPEN_NODES = 20_000;

  private final Horizon horizon;
  private final double relativeGap;
  private final Turns turns;
  private final BooleanSupplier hasBudget;
  private final ProfileRelaxation relaxation;
  private final BestSchedule best;
  private final ProfileTree tree;
  private double pricedBound = Double.NEGATIVE_INFINITY;

  /** Hears of each turn, with the best cost and the bound after it. */
  interface Turns {
    void taken(double cost, double bound);
  }

  ProfileSolver(
      DispatchProblem problem, double relativeGap, BooleanSupplier hasBudget, Turns turns) {
    this.relativeGap = relativeGap;
    this.turns = turns;
    this.hasBudget = hasBudget;
    horizon = Horizon.of(problem);
    relaxation = new ProfileRelaxation(horizon, hasBudget);
    best = new BestSchedule(horizon);
    tree = new ProfileTree(relaxation, best);
  }

  /** Takes at most so many turns once there is a schedule. */
  Outcome solve(long mostTurns) {
    Optional<Relaxed> root =
        tree.explore(horizon.domains(), Double.NEGATIVE_INFINITY, this::cutoff);
    if (root.isEmpty()) {
      return new Outcome.Infeasible(
          List.of(Shortfall.explain(horizon, new ProfileRelaxation(horizon, () -> true))));
    }
    turns.taken(best.cost(), bound());
    if (!isSettled()) {
      search(root.get(), mostTurns);
    }
    if (best.exists()) {
      return new Outcome.Bounded(Schedule.ofHours(horizon.size(), best.outputs()), bound());
    }
    return tree.bound() == Double.POSITIVE_INFINITY
        ? new Outcome.Infeasible(List.of(Holes.inProfile(horizon.problem())))
        : new Outcome.NotFound();
  }

  /** Returns the hourly prices near the best schedule; empty if there is none. */
  double[] prices() {
    if (best.exists() && best.prices().length == 0 && horizon.hours() <= 7 * 24) {
      // This is quick, and runs even after the time limit.
      return new ProfileRelaxation(horizon, () -> true)
          .cheapest(best.around(best.outputs()), 1e3)
          .point()
          .prices;
    }
    return best.prices();
  }

  private void search(Relaxed root, long mostTurns) {
    polish(root.point().outputs);
    PricedHours priced = new PricedHours(horizon, root.point());
    Annealing annealing = new Annealing(horizon);
    for (long turn = 0;
        !isSettled() && hasBudget.getAsBoolean() && (!best.exists() || turn < mostTurns);
        turn++) {
      if (isTimeToBranch(turn)) {
        tree.step(this::cutoff);
      }
      if (best.exists()) {
        improve(turn, priced, annealing, (best.cost() - root.bound()) / horizon.hours());
      }
      turns.taken(best.cost(), bound());
    }
    best.offer(annealing.schedule());
  }

  private void improve(long turn, PricedHours priced, Annealing annealing, double gapAnHour) {
    if (turn % (1 + horizon.hours() / 100) == 0 && priced.step(best.cost())) {
      pricedBound = priced.bound();
    }
    if (annealing.step(best.outputs(), gapAnHour)) {
      best.offer(annealing.schedule());
      polish(annealing.schedule());
    }
  }

  /**
   * Branching gets fewer turns the larger the profile, and the further it is behind the priced
   * bound.
   */
  private boolean isTimeToBranch(long turn) {
    if (tree.openNodes() == 0 || tree.openNodes() > MOST_OPEN_NODES) {
      return false;
    }
    long outputs = (long) horizon.hours() * horizon.size();
    boolean behind = pricedBound - tree.bound() > best.cost() - pricedBound;
    return !best.exists() || turn % (1 + outputs / (behind ? 4 : 400)) == outputs / 400;
  }

  private void polish(double[] schedule) {
    best.offer(relaxation.cheapest(best.around(schedule), 1e3).point());
  }

  private boolean isSettled() {
    return best.exists()
        ? bound() >= cutoff()
        : tree.openNodes() == 0 || tree.openNodes() > MOST_OPEN_NODES;
  }

  private double cutoff() {
    return best.exists() ? Cutoff.under(best.cost(), relativeGap) : Double.POSITIVE_INFINITY;
  }

  private double bound() {
    return Math.min(best.cost(), Math.max(pricedBound, tree.bound()));
  }
}
