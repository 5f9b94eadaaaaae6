package org.merit.dispatch;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A repair that knows where optima lie. Between valve points a cost is concave, so at an optimum
 * nearly every such unit sits on a valve point or a limit. Each goes to its nearest, and the
 * mismatch goes to the one unit that takes it most cheaply, which costs about one more evaluation.
 *
 * <p>An instance keeps scratch arrays, so it allocates nothing and serves one thread.
 */
public final class SnapRepair {
  private static final int MOST_ROUNDS = 12;

  private final DispatchProblem problem;
  private final Repair repair;
  private final CostCurve[] curves;
  private final boolean[] rippled;
  private final Interval[][] allowed;
  private final Interval[] ranges;
  private final double[] incrementalLoss;

  /** Prepares for a single-period problem in which every unit has an allowed output. */
  public SnapRepair(DispatchProblem problem) {
    this.problem = problem;
    repair = new Repair(problem);
    curves = problem.units().stream().map(Unit::curve).toArray(CostCurve[]::new);
    allowed =
        problem.units().stream()
            .map(unit -> unit.allowed().toArray(Interval[]::new))
            .toArray(Interval[][]::new);
    ranges = Arrays.stream(allowed).map(own -> own[0]).toArray(Interval[]::new);
    incrementalLoss = new double[curves.length];
    rippled = new boolean[curves.length];
    for (int i = 0; i < curves.length; i++) {
      rippled[i] = curves[i].features().contains(Feature.VALVE_POINTS);
    }
  }

  /** Repairs outputs in place, with the same promise and result as {@link Repair#apply}. */
  public double apply(double[] outputsMw, RandomGenerator random) {
    for (int i = 0; i < curves.length; i++) {
      outputsMw[i] = snapped(i, outputsMw[i]);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double surplus =
          -problem.demandMw() - problem.losses().incremental(outputsMw, incrementalLoss);
      for (double output : outputsMw) {
        surplus += output;
      }
      if (Math.abs(surplus) < 1e-10 || swing(outputsMw, surplus)) {
        break;
      }
      int unit = random.nextInt(curves.length);
      outputsMw[unit] = surplus > 0 ? ranges[unit].fromMw() : ranges[unit].toMw();
    }
    return repair.apply(outputsMw, random);
  }

  private double snapped(int unit, double outputMw) {
    Interval[] own = allowed[unit];
    int k = 0;
    while (k + 1 < own.length && outputMw - own[k].toMw() > own[k + 1].fromMw() - outputMw) {
      k++;
    }
    Interval range = own[k];
    ranges[unit] = range;
    double output =
        outputMw > range.toMw()
            ? range.toMw()
            : outputMw >= range.fromMw() ? outputMw : range.fromMw();
    return rippled[unit] ? nearestCorner(curves[unit].segmentAt(output), range, output) : output;
  }

  private static double nearestCorner(CostSegment fuel, Interval range, double outputMw) {
    ValvePoints valves = fuel.valves();
    // A ripple too weak to outweigh the quadratic term leaves the cost convex.
    if (valves.amplitude() * valves.frequency() * valves.frequency()
        <= Math.max(0, fuel.polynomial().curvature(outputMw))) {
      return outputMw;
    }
    double spacing = valves.spacingMw();
    double below =
        valves.originMw() + Math.floor((outputMw - valves.originMw()) / spacing) * spacing;
    double above = Math.min(below + spacing, fuel.toMw());
    below = below < range.fromMw() ? range.fromMw() : below;
    above = above > range.toMw() ? range.toMw() : above;
    return outputMw - below <= above - outputMw ? below : above;
  }

  /** Lets the unit that can do it most cheaply take up the surplus; false if none can. */
  private boolean swing(double[] outputsMw, double surplus) {
    KronLosses losses = problem.losses();
    int chosen = -1;
    double chosenOutput = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < curves.length; i++) {
      double output = outputsMw[i] + losses.balancingMoveMw(i, surplus, incrementalLoss[i]);
      if (output >= ranges[i].fromMw() && output <= ranges[i].toMw()) {
        double extra = curves[i].at(output) - curves[i].at(outputsMw[i]);
        if (extra < least) {
          least = extra;
          chosen = i;
          chosenOutput = output;
        }
      }
    }
    if (chosen >= 0) {
      outputsMw[chosen] = chosenOutput;
    }
    return chosen >= 0;
  }
}
