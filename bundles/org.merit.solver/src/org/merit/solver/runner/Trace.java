package org.merit.solver.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A convergence trace of bounded length. It samples at multiples of a stride, which doubles
 * whenever the trace is full, so that runs of equal length are sampled at the same evaluations.
 */
final class Trace {
  static final int CAPACITY = 64;

  private final List<TracePoint> points = new ArrayList<>();
  private long stride = 1;

  boolean isDue(long evaluations) {
    return (evaluations & (stride - 1)) == 0;
  }

  void add(TracePoint point) {
    points.add(point);
    if (points.size() == CAPACITY) {
      stride *= 2;
      points.removeIf(each -> !isDue(each.evaluations()));
    }
  }

  List<TracePoint> endingWith(TracePoint last) {
    return Stream.concat(
            points.stream().filter(point -> point.evaluations() < last.evaluations()),
            Stream.of(last))
        .toList();
  }
}
