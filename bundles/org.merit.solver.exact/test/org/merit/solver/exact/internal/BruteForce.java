package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Interval;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Unit;

/** Tries a grid of outputs, corners included, with each unit in turn closing the balance. */
final class BruteForce {
  private final DispatchProblem problem;
  private final double[][] grids;
  private final double[] outputs;
  private final List<double[]> feasible = new ArrayList<>();

  private BruteForce(DispatchProblem problem, int steps) {
    this.problem = problem;
    grids = problem.units().stream().map(unit -> grid(unit, steps)).toArray(double[][]::new);
    outputs = new double[problem.size()];
  }

  /** Returns the least cost found; infinite if nothing was feasible. */
  static double cost(DispatchProblem problem, int steps) {
    return dispatches(problem, steps).stream()
        .mapToDouble(problem::cost)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the cheapest chain of the hours' dispatches that keeps the ramps. */
  static double profileCost(DispatchProblem problem, int steps) {
    DispatchProblem free =
        problem.withUnits(
            problem.units().stream().map(unit -> unit.withRamp(RampLimits.NONE)).toList());
    List<double[]> before = dispatches(problem.withDemand(problem.demandMw()), steps);
    double[] totals = before.stream().mapToDouble(problem::cost).toArray();
    for (int t = 1; t < problem.periods(); t++) {
      List<double[]> earlier = before;
      double[] reached = totals;
      before = dispatches(free.withDemand(problem.demandMw(t)), steps);
      totals =
          before.stream()
              .mapToDouble(
                  now ->
                      problem.cost(now)
                          + IntStream.range(0, reached.length)
                              .filter(k -> follows(problem, earlier.get(k), now))
                              .mapToDouble(k -> reached[k])
                              .min()
                              .orElse(Double.POSITIVE_INFINITY))
              .toArray();
    }
    return Arrays.stream(totals).min().orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean follows(DispatchProblem problem, double[] before, double[] now) {
    for (int i = 0; i < now.length; i++) {
      RampLimits ramp = problem.units().get(i).ramp();
      if (now[i] - before[i] > ramp.upMw() || before[i] - now[i] > ramp.downMw()) {
        return false;
      }
    }
    return true;
  }

  private static List<double[]> dispatches(DispatchProblem problem, int steps) {
    BruteForce search = new BruteForce(problem, steps);
    for (int swing = 0; swing < problem.size(); swing++) {
      search.vary(0, swing);
    }
    return search.feasible;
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
        feasible.add(outputs.clone());
      }
    }
  }

  private double mismatch(int swing, double output) {
    outputs[swing] = output;
    return problem.deliveredMw(outputs) - problem.demandMw();
  }
}
