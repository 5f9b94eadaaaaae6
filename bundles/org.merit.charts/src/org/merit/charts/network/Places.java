package org.merit.charts.network;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A point for each vertex of a graph, while it is being laid out. An edge is 1 to 3 long. */
record Places(double[] x, double[] y) {
  Places(int size) {
    this(new double[size], new double[size]);
  }

  int size() {
    return x.length;
  }

  void set(int vertex, double across, double up) {
    x[vertex] = across;
    y[vertex] = up;
  }

  Places of(int[] vertices) {
    return new Places(
        Arrays.stream(vertices).mapToDouble(k -> x[k]).toArray(),
        Arrays.stream(vertices).mapToDouble(k -> y[k]).toArray());
  }

  double distance(int one, int other) {
    double across = x[one] - x[other];
    double up = y[one] - y[other];
    return Math.sqrt(across * across + up * up);
  }

  /** Returns the median length of those edges that have one, or 1 if none has. */
  double usualLength(List<int[]> edges) {
    double[] lengths =
        edges.stream()
            .mapToDouble(edge -> distance(edge[0], edge[1]))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return lengths.length == 0 ? 1 : lengths[lengths.length / 2];
  }

  Rectangle2D bounds() {
    double left = Arrays.stream(x).min().orElse(0);
    double bottom = Arrays.stream(y).min().orElse(0);
    return new Rectangle2D.Double(
        left,
        bottom,
        Arrays.stream(x).max().orElse(0) - left,
        Arrays.stream(y).max().orElse(0) - bottom);
  }

  double meanX() {
    return Arrays.stream(x).average().orElse(0);
  }

  double meanY() {
    return Arrays.stream(y).average().orElse(0);
  }

  /** Returns the sum of the squared distances from the mean. */
  double spread() {
    double across = meanX();
    double up = meanY();
    return IntStream.range(0, size())
        .mapToDouble(k -> (x[k] - across) * (x[k] - across) + (y[k] - up) * (y[k] - up))
        .sum();
  }

  void move(double across, double up) {
    for (int k = 0; k < size(); k++) {
      set(k, x[k] + across, y[k] + up);
    }
  }

  void scale(double factor) {
    for (int k = 0; k < size(); k++) {
      set(k, factor * x[k], factor * y[k]);
    }
  }

  /** Turns about the origin, anticlockwise in radians. */
  void turn(double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    for (int k = 0; k < size(); k++) {
      set(k, cos * x[k] - sin * y[k], sin * x[k] + cos * y[k]);
    }
  }

  /** Centres the points on the origin, and lays their long axis level, as screens are wide. */
  void level() {
    move(-meanX(), -meanY());
    double mixed = 0;
    double wider = 0;
    for (int k = 0; k < size(); k++) {
      mixed += 2 * x[k] * y[k];
      wider += x[k] * x[k] - y[k] * y[k];
    }
    turn(-StrictMath.atan2(mixed, wider) / 2);
  }
}
