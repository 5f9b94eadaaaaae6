package org.merit.solver.exact.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Interval;
import org.merit.dispatch.Unit;

/** Tries a grid of outputs, corners included, with each unit in turn closing the balance. */
final class BruteForce {
  private final DispatchProblem problem;
  private final double[][] grids;
  private final double[] outputs;
  private double best = Double.POSITIVE_INFINITY;

  private BruteForce(DispatchProblem problem, int steps) {
    this.problem = problem;
    grids = problem.units().stream().map(unit -> grid(unit, steps)).toArray(double[][]::new);
    outputs = new double[problem.size()];
  }

  /** Returns the least cost found; infinite if nothing was feasible. */
  static double cost(DispatchProblem problem, int steps) {
    BruteForce search = new BruteForce(problem, steps);
    for (int swing = 0; swing < problem.size(); swing++) {
      search.vary(0, swing);
    }
    return search.best;
  }

  private static double[] grid(Unit unit, int steps) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (Interval range : unit.allowed()) {
      points.add(range.toMw());
      IntStream.range(0, steps)
          .forEach(k -> points.add(range.fromMw() + range.widthMw() * k / steps));
    }
    for (CostSegment fuel : unit.curve().segments()) {
      points.add(fuel.fromMw()).add(fuel.toMw());
      IntStream.range(0, 12)
          .forEach(
              k -> points.add(fuel.valves().originMw() + k * Math.PI / fuel.valves().frequency()));
    }
    return points.build().filter(output -> allows(unit, output)).distinct().toArray();
  }

  private static boolean allows(Unit unit, double output) {
    for (Interval range : unit.allowed()) {
      if (range.fromMw() - 1e-11 <= output && output <= range.toMw() + 1e-11) {
        return true;
      }
    }
    return false;
  }

  private void vary(int unit, int swing) {
    if (unit == outputs.length) {
      balance(swing);
    } else if (unit == swing) {
      vary(unit + 1, swing);
    } else {
      for (double output : grids[unit]) {
        outputs[unit] = output;
        vary(unit + 1, swing);
      }
    }
  }

  /** The mismatch is a parabola in one unit's output, so three samples give both its roots. */
  private void balance(int swing) {
    double c = mismatch(swing, 0);
    double a = (mismatch(swing, 100) + mismatch(swing, -100) - 2 * c) / 2e4;
    double b = (mismatch(swing, 100) - mismatch(swing, -100)) / 200;
    double q = -0.5 * (b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b));
    for (double root : new double[] {c / q, q / a}) {
      if (allows(problem.units().get(swing), root) && Math.abs(mismatch(swing, root)) < 1e-9) {
        best = Math.min(best, problem.cost(outputs));
      }
    }
  }

  private double mismatch(int swing, double output) {
    outputs[swing] = output;
    return problem.deliveredMw(outputs) - problem.demandMw();
  }
}
