package org.merit.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.merit.dispatch.Figures;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.TracePoint;

/**
 * How the cost and the bound of a run that is under way have closed, by the clock. Any thread may
 * use it.
 */
public final class Closing {
  /** When there are more moments than this, every second one is dropped. */
  private static final int MOST_MOMENTS = 1000;

  /** What was known at some time; an unknown figure is not finite. */
  private record Moment(double seconds, double cost, double bound) {}

  private final List<Moment> moments = new ArrayList<>();
  private final List<Curve.Point> done = new ArrayList<>(List.of(Curve.Point.of(0, 0)));
  private Moment last = new Moment(0, Double.NaN, Double.NaN);

  /** Notes a run's state, so many seconds after its start. */
  public synchronized void note(double seconds, TracePoint point) {
    Moment now =
        new Moment(seconds, point.feasible() ? point.objective() : Double.NaN, point.lowerBound());
    if (!now.equals(new Moment(seconds, last.cost, last.bound))) {
      if (moments.size() == MOST_MOMENTS) {
        IntStream.range(0, MOST_MOMENTS / 2).forEach(k -> moments.remove(k + 1));
      }
      moments.add(now);
      last = now;
    }
  }

  /** Notes the share of the work that is done, as a run in windows reports it. */
  public synchronized void advance(double seconds, double share) {
    if (100 * share >= done.get(done.size() - 1).y() + 100.0 / MOST_MOMENTS) {
      done.add(Curve.Point.of(seconds, 100 * share));
    }
  }

  /** Returns the bound that the run has proven by now. */
  public synchronized OptionalDouble bound() {
    return Double.isFinite(last.bound) ? OptionalDouble.of(last.bound) : OptionalDouble.empty();
  }

  /**
   * Returns words such as "best so far 10.5000 $, bound 10.0000 $, gap 4.7619%"; empty if nothing
   * is known.
   */
  public static String words(OptionalDouble cost, OptionalDouble bound, String costUnit) {
    List<String> parts = new ArrayList<>();
    cost.ifPresent(value -> parts.add("best so far " + Figures.fixed(value, 4) + " " + costUnit));
    bound.ifPresent(value -> parts.add("bound " + Figures.fixed(value, 4) + " " + costUnit));
    if (cost.isPresent() && bound.isPresent()) {
      parts.add(
          "gap "
              + Figures.fixed(100 * Math.max(0, Gap.of(cost.getAsDouble(), bound.getAsDouble())), 4)
              + "%");
    }
    return String.join(", ", parts);
  }

  /**
   * Returns cost and bound as steps, which reach up to the given time. A run in windows has
   * neither, and shows how much of it is done.
   */
  public synchronized JFreeChart chart(double seconds, String costUnit, Theme theme) {
    if (done.size() > 1 && !Double.isFinite(last.cost) && bound().isEmpty()) {
      JFreeChart pace =
          LineChart.of(List.of(new Curve("Periods solved", done)), "Time (s)", "Done (%)", theme);
      pace.getXYPlot().getRangeAxis().setRange(0, 100);
      return pace;
    }
    JFreeChart chart =
        LineChart.of(
            List.of(
                steps("Best so far", Moment::cost, seconds),
                steps("Bound", Moment::bound, seconds)),
            "Time (s)",
            "Cost (" + costUnit + ")",
            theme);
    ((NumberAxis) chart.getXYPlot().getDomainAxis()).setAutoRangeIncludesZero(true);
    chart.getXYPlot().setNoDataMessage("No cost or bound of the whole case is known yet");
    return chart;
  }

  private Curve steps(String label, ToDoubleFunction<Moment> figure, double seconds) {
    List<Curve.Point> points = new ArrayList<>();
    for (int k = 0; k < moments.size(); k++) {
      double value = figure.applyAsDouble(moments.get(k));
      points.add(Curve.Point.of(moments.get(k).seconds, value));
      points.add(
          Curve.Point.of(
              k + 1 < moments.size() ? moments.get(k + 1).seconds : Math.max(seconds, last.seconds),
              value));
    }
    return new Curve(label, points);
  }
}
