package org.merit.solver.exact.internal.lambda;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Interval;
import org.merit.dispatch.KronLosses;

/** The coordination equations, {@code incremental cost = price (1 - incremental loss)}. */
final class Coordination {
  private final DispatchProblem problem;
  private final KronLosses losses;
  private final SupplyCurve[] supply;
  private final boolean coupled;

  Coordination(DispatchProblem problem) {
    this.problem = problem;
    losses = problem.losses();
    supply = problem.units().stream().map(SupplyCurve::new).toArray(SupplyCurve[]::new);
    coupled =
        IntStream.range(0, losses.size())
            .anyMatch(
                i ->
                    problem.losses().quadratic(i, i) > 0
                        && problem.units().get(i).window().widthMw() > 0);
  }

  /** Tells whether one unit's penalty factor depends on outputs that can move. */
  boolean isCoupled() {
    return coupled;
  }

  /** Returns each unit's cheapest output, which is its answer to a price of 0. */
  double[] cheapestMw() {
    return Arrays.stream(supply).mapToDouble(curve -> curve.outputMw(0, 0)).toArray();
  }

  /** Returns why the price must be negative, if it must and losses then make the case concave. */
  Optional<String> negativePrice() {
    double[] cheapest = cheapestMw();
    if (!coupled || problem.deliveredMw(cheapest) <= problem.demandMw() + Audit.TOLERANCE_MW) {
      return Optional.empty();
    }
    String cause =
        IntStream.range(0, cheapest.length)
            .filter(i -> cheapest[i] > problem.units().get(i).window().fromMw())
            .mapToObj(i -> "the cost of " + problem.units().get(i).name() + " falls with output")
            .findFirst()
            .orElse("the units' minima exceed the demand");
    return Optional.of(cause + ", so the price is negative and rewards losses");
  }

  /**
   * Gives each unit in turn its best output, its own loss included, and returns the largest move.
   * Each step lowers the Lagrangian, so sweeps cannot oscillate as updating all at once does.
   */
  double sweep(double price, double[] outputsMw) {
    double[] incremental = new double[supply.length];
    losses.incremental(outputsMw, incremental);
    double largest = 0;
    for (int i = 0; i < supply.length; i++) {
      double own = coupled ? losses.quadratic(i, i) : 0;
      double output =
          supply[i].outputMw(price * (1 - incremental[i] + 2 * own * outputsMw[i]), price * own);
      double move = output - outputsMw[i];
      outputsMw[i] = output;
      largest = Math.max(largest, Math.abs(move));
      for (int j = i + 1; move != 0 && j < losses.size(); j++) {
        incremental[j] += 2 * losses.quadratic(i, j) * move;
      }
    }
    return largest;
  }

  /**
   * Returns the dual bound at a price, with the loss replaced by its tangent at the outputs. A
   * convex loss lies above its tangent, so the bound holds whether or not the sweeps converged.
   */
  double lowerBound(double price, double[] outputsMw) {
    double[] incremental = new double[supply.length];
    losses.incremental(outputsMw, incremental);
    double bound = price * (problem.demandMw() - problem.deliveredMw(outputsMw));
    for (int i = 0; i < supply.length; i++) {
      double earned = price * (1 - incremental[i]);
      double best = supply[i].outputMw(earned, 0);
      bound += problem.units().get(i).cost(best) - earned * (best - outputsMw[i]);
    }
    return bound;
  }

  /** Returns a power that no dispatch delivers more than, by the same tangent. */
  double mostDeliveredMw(double[] outputsMw) {
    double[] incremental = new double[supply.length];
    losses.incremental(outputsMw, incremental);
    double most = problem.deliveredMw(outputsMw);
    for (int i = 0; i < supply.length; i++) {
      Interval window = problem.units().get(i).window();
      most +=
          (1 - incremental[i])
              * ((incremental[i] < 1 ? window.toMw() : window.fromMw()) - outputsMw[i]);
    }
    return most;
  }
}
