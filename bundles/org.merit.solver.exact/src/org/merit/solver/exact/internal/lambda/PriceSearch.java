package org.merit.solver.exact.internal.lambda;

import java.util.Arrays;
import java.util.List;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Schedule;
import org.merit.solver.Outcome;
import org.merit.solver.Run;

/** One run: brackets the price, halves the bracket, and blends the dispatches at its two ends. */
final class PriceSearch {
  private static final double HIGHEST_PRICE = 1e18;
  private static final double SETTLED_MW = 1e-10;
  private static final int MOST_SWEEPS = 2000;
  private static final int HALVINGS = 64;

  private final DispatchProblem problem;
  private final Run run;
  private final Coordination equations;

  /** The units' answer to a price, and how far what they deliver exceeds the demand. */
  private record Trial(double price, double[] outputsMw, double surplusMw) {}

  PriceSearch(DispatchProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    equations = new Coordination(problem);
  }

  Outcome solve() {
    Trial low = trial(0, equations.cheapestMw());
    Trial high = low;
    while (high.surplusMw < -SETTLED_MW && canWiden(high)) {
      low = high;
      high = trial(Math.max(1, 4 * high.price), high.outputsMw);
    }
    while (low.surplusMw > SETTLED_MW && !equations.isCoupled() && canWiden(low)) {
      high = low;
      low = trial(Math.min(-1, 4 * low.price), low.outputsMw);
    }
    if (Math.max(-high.surplusMw, low.surplusMw) > Audit.TOLERANCE_MW) {
      return unbalanced(high);
    }
    return narrow(low, high);
  }

  private boolean canWiden(Trial end) {
    return Math.abs(end.price) < HIGHEST_PRICE && run.hasBudget();
  }

  private Outcome narrow(Trial under, Trial over) {
    Trial low = under;
    Trial high = over;
    for (int k = 0; k < HALVINGS && run.hasBudget(); k++) {
      double price = (low.price + high.price) / 2;
      if (price == low.price || price == high.price) {
        break;
      }
      Trial middle = trial(price, high.outputsMw);
      if (middle.surplusMw < Math.min(0, over.surplusMw)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double[] outputs = blend(low.outputsMw, high.outputsMw);
    double cost = problem.cost(outputs);
    double bound =
        Math.min(
            cost,
            Math.max(
                equations.lowerBound(low.price, outputs),
                equations.lowerBound(high.price, outputs)));
    run.reportBounds(cost, bound);
    return new Outcome.Bounded(Schedule.ofMw(outputs), bound);
  }

  private Trial trial(double price, double[] startMw) {
    double[] outputs = startMw.clone();
    for (int k = 0; k < MOST_SWEEPS && run.hasBudget(); k++) {
      double moved = equations.sweep(price, outputs);
      run.countEvaluation();
      if (!equations.isCoupled() || moved <= SETTLED_MW) {
        break;
      }
    }
    return new Trial(price, outputs, problem.deliveredMw(outputs) - problem.demandMw());
  }

  /** A linear cost jumps across its range at one price; the balance lies between the two ends. */
  private double[] blend(double[] lowMw, double[] highMw) {
    double[] outputs = new double[lowMw.length];
    double[] step = new double[lowMw.length];
    Arrays.setAll(step, i -> highMw[i] - lowMw[i]);
    double delivered = problem.deliveredMw(lowMw);
    double missing = problem.demandMw() - delivered;
    double bend = problem.losses().quadraticMw(step);
    double rise = problem.deliveredMw(highMw) - delivered + bend;
    double root = Math.sqrt(Math.max(0, rise * rise - 4 * bend * missing));
    double share = missing > 0 && rise + root > 0 ? Math.min(1, 2 * missing / (rise + root)) : 0;
    Arrays.setAll(outputs, i -> problem.units().get(i).window().clamp(lowMw[i] + share * step[i]));
    return outputs;
  }

  private Outcome unbalanced(Trial highest) {
    double shortfall = problem.demandMw() - equations.mostDeliveredMw(highest.outputsMw);
    if (shortfall <= Audit.TOLERANCE_MW) {
      return new Outcome.NotFound();
    }
    return new Outcome.Infeasible(
        List.of(
            Finding.error(
                    "demand-too-high",
                    "Demand of "
                        + Figures.mw(problem.demandMw())
                        + " is at least "
                        + Figures.mw(shortfall)
                        + " more than the units can deliver after losses.")
                .by(shortfall)));
  }
}
