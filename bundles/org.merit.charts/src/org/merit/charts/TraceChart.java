package org.merit.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.merit.solver.runner.TracePoint;

/** The convergence of single runs against the bound. */
public final class TraceChart {
  /** A run's trace, under the name that it has in the legend. */
  public record Run(String label, List<TracePoint> trace) {
    public Run {
      trace = List.copyOf(trace);
    }
  }

  private TraceChart() {}

  /**
   * Returns the chart. A run that is alone also shows how its own bound rose. Where there are only
   * true costs they are drawn as gaps, since they soon lie too near the bound to tell from it.
   */
  public static JFreeChart of(List<Run> runs, String costUnit, OptionalDouble bound, Theme theme) {
    List<Curve> curves = new ArrayList<>(runs.stream().map(TraceChart::costs).toList());
    if (runs.size() == 1) {
      curves.add(curve("Solver's bound", runs.get(0), TracePoint::lowerBound));
    }
    boolean ownBound = runs.size() == 1 && !curves.get(1).isEmpty();
    boolean trueCosts =
        runs.stream().allMatch(run -> run.trace().stream().anyMatch(TracePoint::feasible));
    CostScale scale =
        bound.isPresent() && trueCosts && !ownBound
            ? CostScale.gap("bound", bound.getAsDouble())
            : CostScale.linear("Cost (" + costUnit + ")", bound);
    JFreeChart chart = LineChart.convergence(curves, "Evaluations", scale, theme);
    NumberAxis evaluations = (NumberAxis) chart.getXYPlot().getDomainAxis();
    evaluations.setAutoRangeIncludesZero(true);
    evaluations.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    return chart;
  }

  /** Until a run has a feasible dispatch, what it minimises is no true cost. */
  private static Curve costs(Run run) {
    Curve feasible =
        curve(run.label(), run, point -> point.feasible() ? point.objective() : Double.NaN);
    return feasible.isEmpty()
        ? curve(run.label() + ", with penalty", run, TracePoint::objective)
        : feasible;
  }

  private static Curve curve(String label, Run run, ToDoubleFunction<TracePoint> value) {
    return new Curve(
        label,
        run.trace().stream()
            .map(point -> Curve.Point.of(point.evaluations(), value.applyAsDouble(point)))
            .toList());
  }
}
