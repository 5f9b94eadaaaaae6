package org.merit.dispatch;

import java.util.random.RandomGenerator;

/**
 * Repairs a schedule for a load profile, hour by hour within the ramps from the hour before. Where
 * an hour cannot be met that way, it is repaired alone and the earlier hours are made to lead up to
 * it.
 *
 * <p>Outputs lie in one array, an hour after another. An instance serves one thread.
 */
public final class ProfileRepair {
  private final DispatchProblem problem;
  private final int size;
  private final Repair repair;
  private final Unit[] units;
  private final double[] hour;
  private final double[] low;
  private final double[] high;

  /** Prepares for a problem in which every unit has an allowed output in the first hour. */
  public ProfileRepair(DispatchProblem problem) {
    this.problem = problem;
    size = problem.size();
    units = problem.units().toArray(Unit[]::new);
    repair =
        new Repair(
            problem.withUnits(
                problem.units().stream().map(unit -> unit.withRamp(RampLimits.NONE)).toList()));
    hour = new double[size];
    low = new double[size];
    high = new double[size];
  }

  /** Returns the lowest output that a unit can reach by a period, zones aside. */
  public double lowestMw(int period, int unit) {
    Unit each = units[unit];
    return Math.max(
        each.minMw(), each.ramp().floorMw() - (period == 0 ? 0 : period * each.ramp().downMw()));
  }

  /** Returns the highest output that a unit can reach by a period, zones aside. */
  public double highestMw(int period, int unit) {
    Unit each = units[unit];
    double reach =
        Math.min(
            each.maxMw(),
            each.ramp().ceilingMw() + (period == 0 ? 0 : period * each.ramp().upMw()));
    return Math.max(reach, lowestMw(period, unit));
  }

  /** Repairs in place, and returns the {@link #violationMw} that is left. */
  public double apply(double[] outputsMw, RandomGenerator random) {
    boolean smooth = true;
    for (int period = 0; period < problem.periods(); period++) {
      if (!settle(outputsMw, period, period - 1, random)) {
        smooth = false;
        lookBack(outputsMw, period, random);
      }
    }
    return smooth ? 0 : violationMw(outputsMw);
  }

  /** Returns the MW by which balances, zones and ramps between hours are broken, in all. */
  public double violationMw(double[] outputsMw) {
    double violation = 0;
    for (int period = 0; period < problem.periods(); period++) {
      System.arraycopy(outputsMw, period * size, hour, 0, size);
      violation +=
          beyondRounding(
              Math.abs(problem.deliveredMw(hour) - problem.demandMw(period))
                  + rampExcessMw(outputsMw, period));
      for (int i = 0; i < size; i++) {
        violation += repair.violationMw(i, hour[i]);
      }
    }
    return violation;
  }

  private void lookBack(double[] outputsMw, int missed, RandomGenerator random) {
    settle(outputsMw, missed, -1, random);
    for (int period = missed - 1;
        period >= 0 && beyondRounding(rampExcessMw(outputsMw, period + 1)) > 0;
        period--) {
      settle(outputsMw, period, period + 1, random);
    }
  }

  /** Repairs one hour within the ramps to a neighbouring one, if that is not negative. */
  private boolean settle(double[] outputsMw, int period, int neighbour, RandomGenerator random) {
    for (int i = 0; i < size; i++) {
      low[i] = lowestMw(period, i);
      high[i] = highestMw(period, i);
      if (neighbour >= 0) {
        RampLimits ramp = units[i].ramp();
        double there = outputsMw[neighbour * size + i];
        low[i] = Math.max(low[i], there - (neighbour < period ? ramp.downMw() : ramp.upMw()));
        high[i] = Math.min(high[i], there + (neighbour < period ? ramp.upMw() : ramp.downMw()));
      }
    }
    System.arraycopy(outputsMw, period * size, hour, 0, size);
    boolean fits = repair.confine(low, high, problem.demandMw(period));
    boolean balanced = repair.apply(hour, random) == 0;
    System.arraycopy(hour, 0, outputsMw, period * size, size);
    return fits && balanced;
  }

  private double rampExcessMw(double[] outputsMw, int period) {
    double excess = 0;
    for (int i = 0; period > 0 && i < size; i++) {
      double rise = outputsMw[period * size + i] - outputsMw[(period - 1) * size + i];
      excess +=
          Math.max(0, Math.max(rise - units[i].ramp().upMw(), -rise - units[i].ramp().downMw()));
    }
    return excess;
  }

  /** Or a year's rounding errors would add up to a violation. */
  private static double beyondRounding(double mw) {
    return mw > 1e-8 ? mw : 0;
  }
}
