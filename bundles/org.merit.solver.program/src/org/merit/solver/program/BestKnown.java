package org.merit.solver.program;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.ProfileRepair;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.constraints.Score;
import org.merit.solver.Outcome;

/**
 * The cheapest schedule that has passed the audit, and the highest bound, whichever method gave
 * them.
 */
public final class BestKnown {
  /** Far inside the audit's tolerance, so that a schedule cannot gain by missing a dear balance. */
  private static final double STRICT_MW = 2e-8;

  private static final Set<Feature> BEYOND_REPAIR =
      Set.of(Feature.LINKS, Feature.ISLANDS, Feature.COMMITMENT, Feature.STORAGE);

  private final DispatchProblem problem;
  private final Effort effort;
  private double toleranceMw;
  private Optional<Schedule> schedule = Optional.empty();
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  public BestKnown(DispatchProblem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
    double peak =
        IntStream.range(0, problem.periods())
            .mapToDouble(t -> Math.abs(problem.demandMw(t)))
            .max()
            .orElse(0);
    // A flow is a sum over all buses, and its rounding error is that much larger.
    double strictMw = STRICT_MW * Math.sqrt(problem.width(Quantity.SHED));
    // So is that of a store's level, which is a sum over the periods.
    strictMw *= problem.stores().isEmpty() ? 1 : 10 * Math.sqrt(problem.periods());
    toleranceMw = Math.min(Audit.TOLERANCE_MW, Math.max(strictMw, 64 * Math.ulp(peak)));
  }

  public Optional<Schedule> schedule() {
    return schedule;
  }

  /** Returns the cost; infinite while there is no schedule. */
  public double cost() {
    return cost;
  }

  public double bound() {
    return Math.min(bound, cost);
  }

  public boolean isProven() {
    return schedule.isPresent() && bound >= effort.cutoff(cost);
  }

  /** Takes a bound, unless the best schedule refutes it. */
  public void raise(double proven) {
    if (proven > bound && !refutes(proven)) {
      bound = proven;
    }
  }

  /** Keeps a schedule if it is feasible and the cheapest yet, and tells whether it is feasible. */
  public boolean offer(Schedule candidate) {
    return keep(candidate, -tie(), Audit.TOLERANCE_MW);
  }

  /**
   * As {@link #offer}, but it also replaces a schedule of about its cost: its prices are sharper.
   */
  public boolean offerPolished(Schedule candidate) {
    return keep(candidate, tie(), toleranceMw);
  }

  /** Offers a schedule, and if it is not feasible, its repair. Tells whether it needed none. */
  public boolean offerOrRepair(Schedule candidate) {
    if (keep(candidate, -tie(), toleranceMw)) {
      return true;
    }
    if (!Collections.disjoint(problem.features(), BEYOND_REPAIR)) {
      return false;
    }
    double[] outputs = new double[problem.periods() * problem.size()];

    for (int period = 0; period < problem.periods(); period++) {
      System.arraycopy(
          candidate.outputsMw(period), 0, outputs, period * problem.size(), problem.size());
    }
    double[] shed =
        IntStream.range(0, problem.periods())
            .mapToObj(period -> candidate.values(Quantity.SHED, period))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    ProfileRepair repair = new ProfileRepair(problem);
    repair.apply(outputs, shed, new SplittableRandom(0));
    keep(repair.schedule(outputs, shed), -tie(), toleranceMw);
    return false;
  }

  /** From now on takes whatever the audit lets pass, as nothing stricter is feasible. */
  void loosen() {
    toleranceMw = Audit.TOLERANCE_MW;
  }

  public Outcome outcome() {
    return schedule.isPresent()
        ? new Outcome.Bounded(schedule.get(), bound())
        : new Outcome.NotFound();
  }

  private boolean keep(Schedule candidate, double allowance, double withinMw) {
    Score score = Score.of(problem, candidate);
    boolean feasible = score.worstMw() <= withinMw;
    if (feasible && score.cost() < cost + allowance) {
      schedule = Optional.of(candidate);
      cost = score.cost();
      bound = refutes(bound) ? Double.NEGATIVE_INFINITY : bound;
    }
    return feasible;
  }

  private boolean refutes(double claimed) {
    return claimed - cost > 1e-6 * Math.max(1, Math.abs(cost));
  }

  private double tie() {
    return schedule.isEmpty()
        ? 0
        : 0.05 * Math.min(effort.gap(), 1e-7) * Math.max(1, Math.abs(cost));
  }
}
