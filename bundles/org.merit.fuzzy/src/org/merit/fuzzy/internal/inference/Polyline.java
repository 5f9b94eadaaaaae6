package org.merit.fuzzy.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.merit.fuzzy.Point;

/** A piecewise-linear membership function in arrays. */
public final class Polyline implements DoubleUnaryOperator {
  private final double[] xs;
  private final double[] ys;

  /** Takes at least one corner, from left to right. */
  public Polyline(List<Point> points) {
    xs = points.stream().mapToDouble(point -> point.x()).toArray();
    ys = points.stream().mapToDouble(point -> point.degree()).toArray();
  }

  /** The degree at x; on a vertical edge, the highest. */
  @Override
  public double applyAsDouble(double x) {
    int next = firstFrom(x);
    if (next == xs.length || xs[next] != x) {
      return towards(next, x);
    }
    double highest = 0;
    for (; next < xs.length && xs[next] == x; next++) {
      highest = Math.max(highest, ys[next]);
    }
    return highest;
  }

  /** The limit on coming to x from the left. */
  double before(double x) {
    int next = firstFrom(x);
    return next < xs.length && xs[next] == x ? ys[next] : towards(next, x);
  }

  /** The limit on coming to x from the right. */
  double after(double x) {
    return towards(firstFrom(Math.nextUp(x)), x);
  }

  /** The ends of a range and all corners of the lines inside it, in ascending order. */
  static double[] corners(List<Polyline> lines, double min, double max) {
    DoubleStream inner =
        lines.stream()
            .flatMapToDouble(line -> Arrays.stream(line.xs))
            .filter(x -> min < x && x < max);
    // Adding zero turns -0.0 into 0.0, which distinct() would keep apart.
    return DoubleStream.concat(DoubleStream.of(min, max), inner)
        .map(x -> x + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  private int firstFrom(double x) {
    int next = 0;
    while (next < xs.length && xs[next] < x) {
      next++;
    }
    return next;
  }

  private double towards(int next, double x) {
    if (next == 0) {
      return ys[0];
    }
    int last = next - 1;
    if (next == xs.length) {
      return ys[last];
    }
    return ys[last] + (ys[next] - ys[last]) * ((x - xs[last]) / (xs[next] - xs[last]));
  }
}
