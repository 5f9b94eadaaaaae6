package org.merit.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Figures that hold for a period each, as steps. A line breaks where its figure is unknown. */
public final class PeriodChart {
  /** More steps than this cannot be told apart, and would make a report's page huge. */
  private static final int MOST_STEPS = 1000;

  private PeriodChart() {}

  /** Returns a curve from a figure for each period, counted from 0. */
  public static Curve curve(String label, int periods, IntToDoubleFunction figure) {
    return new Curve(
        label,
        IntStream.range(0, periods)
            .mapToObj(period -> Curve.Point.of(period + 1, figure.applyAsDouble(period)))
            .toList());
  }

  /**
   * Returns the chart.
   *
   * @param noun what a period is called, such as "hour"
   * @param title names the unit, as in "Price ($/MWh)"
   */
  public static JFreeChart of(List<Curve> curves, String noun, String title, Theme theme) {

    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    lines.setLegendItemLabelGenerator((all, series) -> Look.label(curves.get(series).label()));
    int periods = curves.stream().mapToInt(curve -> curve.points().size()).max().orElse(1);
    LivePlot plot =
        new LivePlot(
            new XYSeriesCollection(),
            axis(noun, periods, theme),
            Axes.linear(title, theme),
            lines,
            theme);
    plot.countPeriods();
    plot.fillWith(
        visible -> {
          XYSeriesCollection data = new XYSeriesCollection();
          for (int i = 0; i < curves.size(); i++) {
            List<Curve.Point> points = curves.get(i).points();
            Window window = Window.of(visible, points.size());
            data.addSeries(
                window.count() > MOST_STEPS
                    ? extremes(
                        i, points, window.inStepsOf(1 + window.count() / MOST_STEPS, points.size()))
                    : window.steps(i, period -> points.get(period).y()));
            lines.setSeriesPaint(i, theme.colour(i));
            lines.setSeriesStroke(i, window.count() > 400 ? Look.THIN : theme.stroke(i));
          }
          plot.setDataset(data);
        });
    plot.readWith(
        (x, y) ->
            Optional.of(
                read(
                    curves,
                    noun,
                    title,
                    Math.max(0, Math.min(periods - 1, (int) Math.round(x) - 1)))));
    return Look.of(plot, curves.size() > 1, theme);
  }

  private static Reading read(List<Curve> curves, String noun, String title, int period) {
    List<String> lines = new ArrayList<>(List.of(Look.capital(noun) + " " + (period + 1)));
    curves.stream()
        .filter(curve -> period < curve.points().size())
        .forEach(
            curve ->
                lines.add(
                    Reading.line(
                        Look.label(curve.label()), curve.points().get(period).y(), title)));
    return Reading.of(lines).inPeriod(period);
  }

  /** Returns the lowest and the highest figure of each span of periods, so that no peak is lost. */
  private static XYSeries extremes(int key, List<Curve.Point> points, Window window) {
    XYSeries series = new XYSeries(key, false);
    for (int from = window.from(); from < window.to(); from += window.span()) {
      int to = window.stepAt(from).to();
      double[] known =
          points.subList(from, to).stream()
              .mapToDouble(Curve.Point::y)
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      series.add(from + 0.5, known.length == 0 ? Double.NaN : known[0], false);
      series.add(to + 0.5, known.length == 0 ? Double.NaN : known[known.length - 1], false);
    }
    return series;
  }

  static NumberAxis axis(String title, int periods, Theme theme) {
    NumberAxis axis = Axes.linear(Look.capital(title), theme);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    axis.setRange(0.5, Math.max(1, periods) + 0.5);
    return axis;
  }
}
