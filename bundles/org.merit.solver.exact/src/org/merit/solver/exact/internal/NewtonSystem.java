package org.merit.solver.exact.internal;

/**
 * The linear system of an interior-point step, in the changes of outputs x and hourly prices l. For
 * each hour, with w its ramps' weights and v the next hour's:
 *
 * <pre>
 * (stiffness + priced loss + w + v) x - w x_before - v x_after - delivery l = right
 *                                             delivery . x + elasticity l = balance
 * </pre>
 */
abstract class NewtonSystem {
  final int hours;
  final int size;
  final double[] stiffness;
  final double[] delivery;

  /** Of the ramp into each hour; 0 for the first, and for one past the last. */
  final double[] weight;

  final double[] elasticity;

  NewtonSystem(int hours, int size) {
    this.hours = hours;
    this.size = size;
    stiffness = new double[hours * size];
    delivery = new double[hours * size];
    weight = new double[(hours + 1) * size];
    elasticity = new double[hours];
  }

  /**
   * Returns the order of elimination that is the less work. Losses tie an hour's units together.
   */
  static NewtonSystem of(Horizon horizon, int hours) {
    double size = horizon.size();
    boolean byHour =
        horizon.problem().losses().isPresent()
            || size * size * size < hours * (4 * size + hours / 3.0);
    return byHour
        ? new HourlyElimination(hours, horizon)
        : new UnitElimination(hours, horizon.size());
  }

  abstract void factor(double[] prices);

  /** Overwrites the two right-hand sides with the changes of outputs and of prices. */
  abstract void solve(double[] right, double[] balance);
}
