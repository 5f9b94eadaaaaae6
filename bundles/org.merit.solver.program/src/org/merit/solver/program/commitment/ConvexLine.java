package org.merit.solver.program.commitment;

import java.util.Arrays;

/**
 * A convex piecewise-linear function of an output, given by its corners. Without any it is defined
 * nowhere.
 */
record ConvexLine(double[] x, double[] y) {
  static final ConvexLine NOWHERE = new ConvexLine(new double[0], new double[0]);
  private static final double ROUNDING = 1e-9;

  boolean isNowhere() {
    return x.length == 0;
  }

  /** Returns the index of a lowest corner. */
  int lowest() {
    int lowest = 0;
    while (lowest + 1 < y.length && y[lowest + 1] < y[lowest]) {
      lowest++;
    }
    return lowest;
  }

  double least() {
    return isNowhere() ? Double.POSITIVE_INFINITY : y[lowest()];
  }

  /** Returns this function plus {@code slope x}. */
  ConvexLine tilted(double slope) {
    double[] values = new double[y.length];
    Arrays.setAll(values, k -> y[k] + slope * x[k]);
    return new ConvexLine(x, values);
  }

  /**
   * Returns this function less {@code price min(most, base + factor x)}, for a price of 0 or more.
   */
  ConvexLine lessReward(double price, double most, double base, double factor) {
    if (price == 0 || isNowhere()) {
      return this;
    }
    double last = x[x.length - 1];
    double knee = (most - base) / factor;
    double[] corners =
        knee > x[0] && knee < last ? new double[] {x[0], knee, last} : new double[] {x[0], last};
    double[] values = new double[corners.length];
    Arrays.setAll(values, k -> -price * Math.min(most, base + factor * corners[k]));
    return plus(new ConvexLine(corners, values));
  }

  /**
   * Returns, for each output, the least value from which it can be reached by so much up or down.
   */
  ConvexLine widened(double up, double down) {
    if (isNowhere()) {
      return this;
    }
    int lowest = lowest();
    double[] corners = new double[x.length + 1];
    double[] values = new double[corners.length];
    for (int k = 0; k < corners.length; k++) {
      corners[k] = k <= lowest ? x[k] - down : x[k - 1] + up;
      values[k] = k <= lowest ? y[k] : y[k - 1];
    }
    return new ConvexLine(corners, values);
  }

  ConvexLine upTo(double most) {
    if (isNowhere() || most >= x[x.length - 1]) {
      return this;
    }
    return most < x[0] - ROUNDING
        ? NOWHERE
        : plus(new ConvexLine(new double[] {Math.min(most, x[0]), most}, new double[2]));
  }

  /** Returns the sum, where both are defined. */
  ConvexLine plus(ConvexLine other) {
    if (isNowhere() || other.isNowhere()) {
      return NOWHERE;
    }
    double from = Math.max(x[0], other.x[0]);
    double to = Math.min(x[x.length - 1], other.x[other.x.length - 1]);
    if (from > to + ROUNDING) {
      return NOWHERE;
    }
    double[] corners = new double[x.length + other.x.length];
    double[] values = new double[corners.length];
    int count = 0;
    int mine = 0;
    int theirs = 0;
    for (double at = from; count == 0 || corners[count - 1] < to - ROUNDING; ) {
      mine = firstPast(mine, at);
      theirs = other.firstPast(theirs, at);
      corners[count] = at;
      values[count++] = before(mine, at) + other.before(theirs, at);
      at = Math.min(to, Math.min(corner(mine), other.corner(theirs)));
    }
    return new ConvexLine(Arrays.copyOf(corners, count), Arrays.copyOf(values, count));
  }

  /** Tells whether the two differ only by a constant. */
  boolean isParallelTo(ConvexLine other) {
    boolean same = x.length == other.x.length;
    for (int k = 0; same && k < x.length; k++) {
      same =
          Math.abs(x[k] - other.x[k]) <= ROUNDING
              && Math.abs(y[k] - y[0] - other.y[k] + other.y[0])
                  <= 1e-13 * (Math.abs(y[k]) + Math.abs(other.y[k]));
    }
    return same;
  }

  private int firstPast(int from, double at) {
    int k = from;
    while (k < x.length && x[k] <= at + ROUNDING) {
      k++;
    }
    return k;
  }

  private double corner(int k) {
    return k < x.length ? x[k] : Double.POSITIVE_INFINITY;
  }

  /** Returns the value at an output that lies between a corner and the one before it. */
  private double before(int k, double at) {
    return k == x.length
        ? y[k - 1]
        : y[k - 1] + (y[k] - y[k - 1]) * (at - x[k - 1]) / (x[k] - x[k - 1]);
  }
}
