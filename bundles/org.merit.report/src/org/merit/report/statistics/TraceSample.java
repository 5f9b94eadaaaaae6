package org.merit.report.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.merit.charts.Curve;
import org.merit.solver.runner.TracePoint;

/** The traces of a solver's first runs on a case. Runs are independent, so these stand for all. */
public final class TraceSample {
  public static final int MOST_TRACES = 500;

  private final String label;
  private final List<List<TracePoint>> traces = new ArrayList<>();

  public TraceSample(String label) {
    this.label = label;
  }

  /** Adds a run's trace, unless the sample is full. A failed run's may be empty. */
  public void add(List<TracePoint> trace) {
    if (traces.size() < MOST_TRACES) {
      traces.add(trace);
    }
  }

  /**
   * Returns the median and quartiles of the best feasible cost against evaluations. A run without
   * one ranks worst, so the curve starts when most runs have one; until three quarters do, the band
   * ends at the dearest that does.
   */
  public Curve cost() {
    return curve(
        TracePoint::evaluations,
        point -> point.feasible() ? point.objective() : Double.POSITIVE_INFINITY,
        TraceSample::quartiles);
  }

  /** Returns the median and quartiles of something the solver has indicated. */
  public Curve indicator(String name) {
    return curve(
        TracePoint::evaluations,
        point -> point.indicators().getOrDefault(name, Double.POSITIVE_INFINITY),
        TraceSample::quartiles);
  }

  /** Returns the mean best objective, penalty included, against generations or evaluations. */
  public Curve meanObjective(ToLongFunction<TracePoint> clock) {
    return curve(
        clock,
        TracePoint::objective,
        (x, values) -> Curve.Point.of(x, Arrays.stream(values).average().orElseThrow()));
  }

  /** Returns the names of what the solver has indicated. */
  public List<String> indicators() {
    return traces.stream()
        .flatMap(List::stream)
        .flatMap(point -> point.indicators().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private interface Summary {
    Curve.Point of(long x, double[] sorted);
  }

  private Curve curve(
      ToLongFunction<TracePoint> clock, ToDoubleFunction<TracePoint> value, Summary summary) {
    List<TracePoint> longest =
        traces.stream()
            .filter(trace -> !trace.isEmpty())
            .max(Comparator.comparingLong(trace -> clock.applyAsLong(trace.get(trace.size() - 1))))
            .orElse(List.of());
    return new Curve(
        label,
        longest.stream()
            .mapToLong(clock)
            .distinct()
            .mapToObj(
                x ->
                    summary.of(
                        x,
                        traces.stream()
                            .mapToDouble(trace -> at(trace, x, clock, value))
                            .sorted()
                            .toArray()))
            .filter(point -> Double.isFinite(point.y()))
            .toList());
  }

  /** A run holds its last value until its next point, and after its end. */
  private static double at(
      List<TracePoint> trace,
      long x,
      ToLongFunction<TracePoint> clock,
      ToDoubleFunction<TracePoint> value) {
    for (int i = trace.size() - 1; i >= 0; i--) {
      if (clock.applyAsLong(trace.get(i)) <= x) {
        return value.applyAsDouble(trace.get(i));
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static Curve.Point quartiles(long x, double[] sorted) {
    double dearest = Arrays.stream(sorted).filter(Double::isFinite).max().orElse(Double.NaN);
    return new Curve.Point(
        x,
        Distribution.quantile(sorted, 0.5),
        Distribution.quantile(sorted, 0.25),
        Math.min(dearest, Distribution.quantile(sorted, 0.75)));
  }
}
