package org.merit.fuzzy;

/** A corner of a membership function: the degree, from 0 to 1, that it has at {@code x}. */
public record Point(double x, double degree) {
  /** Refuses an infinite position and a degree outside [0, 1]. */
  public Point {
    Require.finite(x);
    Require.fraction("degree of membership", degree);
  }
}
