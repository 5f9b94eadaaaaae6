package org.merit.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Unit;

/** A large fleet's dispatch: its units from the fullest to the emptiest, each within its limits. */
final class LoadingChart {
  private static final int MOST_POINTS = 400;

  private LoadingChart() {}

  /**
   * The units are the problem's, with their commitment held. Those that are off have no loading.
   */
  static JFreeChart of(DispatchProblem problem, List<Unit> units, double[] outputsMw, Theme theme) {
    long off = units.stream().filter(unit -> !unit.isOn(0)).count();
    List<Integer> order =
        IntStream.range(0, units.size())
            .filter(i -> units.get(i).maxMw(0) > units.get(i).minMw(0))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(
                        i -> -Math.rint(1e4 * percent(units.get(i), outputsMw[i])))
                    .thenComparing(i -> units.get(i).kind()))
            .toList();
    List<Curve.Point> sorted =
        order.stream().map(i -> loading(units.get(i), outputsMw[i])).toList();
    List<String> names = order.stream().map(i -> units.get(i).name()).toList();
    NumberAxis loading = Axes.linear("Loading (% of range)", theme);
    loading.setRange(-5, 103);
    DeviationRenderer line = new DeviationRenderer(true, false);
    line.setAlpha(0.16f);
    line.setSeriesPaint(0, theme.colour(0));
    line.setSeriesFillPaint(0, theme.colour(0));
    line.setSeriesStroke(0, theme.stroke(0));
    LivePlot plot =
        new LivePlot(
            new YIntervalSeriesCollection(),
            PeriodChart.axis(
                "Units, from the fullest to the emptiest"
                    + (off == 0 ? "" : "; " + Look.count(off, "other is", "others are") + " off"),
                order.size(),
                theme),
            loading,
            line,
            theme);
    plot.fillWith(visible -> plot.setDataset(curve(sorted, Window.of(visible, sorted.size()))));
    plot.readWith(
        (x, y) ->
            UnitAxis.at(x, order.size()).stream()
                .map(order::get)
                .mapToObj(i -> DispatchChart.read(units.get(i), outputsMw[i], 0))
                .findFirst());
    plot.outlineWith(name -> UnitAxis.column(plot, names.indexOf(name), 0.5));
    List<LegendItem> keys = new ArrayList<>(List.of(Look.dash("Output", theme.colour(0))));
    if (problem.features().contains(Feature.RAMP_LIMITS)) {
      keys.add(Look.swatch("Ramp window", theme.tint(theme.colour(0), 0.16)));
    } else {
      line.setAlpha(0);
    }
    if (UnitGroup.hasKinds(units)) {
      List<UnitGroup> kinds = UnitGroup.of(problem, theme);
      Color[] colours = UnitGroup.colours(kinds, units.size(), theme);
      kinds.forEach(kind -> keys.add(Look.swatch(kind.label(), kind.colour())));
      plot.paintWith(
          (graphics, area) ->
              paintKinds(
                  plot, graphics, area, order.stream().map(i -> colours[i]).toList(), sorted));
    }
    return Look.withKeysBeside(plot, keys, theme);
  }

  /** Fills the room under the curve with the colour of the unit at each pixel or so. */
  private static void paintKinds(
      LivePlot plot,
      Graphics2D graphics,
      Rectangle2D area,
      List<Color> colours,
      List<Curve.Point> sorted) {
    Window window = Window.of(plot.getDomainAxis().getRange(), sorted.size());
    int span = 1 + window.count() / MOST_POINTS;
    for (int k = window.from(); k < window.to(); k += span) {
      graphics.setPaint(colours.get(k));
      graphics.fill(
          plot.toPixels(area)
              .createTransformedShape(
                  new Rectangle2D.Double(k + 0.5, -5, span, 5 + sorted.get(k).y()))
              .getBounds());
    }
  }

  private static YIntervalSeriesCollection curve(List<Curve.Point> sorted, Window window) {
    YIntervalSeries series = new YIntervalSeries("Output");
    int groups = Math.min(MOST_POINTS, window.count());
    for (int group = 0; group < groups; group++) {
      int from = window.from() + group * window.count() / groups;
      int to = window.from() + (group + 1) * window.count() / groups;
      List<Curve.Point> part = sorted.subList(from, to);
      series.add(
          (from + 1 + to) / 2.0,
          mean(part, Curve.Point::y),
          mean(part, Curve.Point::low),
          mean(part, Curve.Point::high));
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    return data;
  }

  private static Curve.Point loading(Unit unit, double outputMw) {
    return new Curve.Point(
        0,
        percent(unit, outputMw),
        percent(unit, unit.ramp().floorMw()),
        percent(unit, unit.ramp().ceilingMw()));
  }

  private static double percent(Unit unit, double outputMw) {
    return 100
        * Math.max(0, Math.min(1, (outputMw - unit.minMw(0)) / (unit.maxMw(0) - unit.minMw(0))));
  }

  private static double mean(List<Curve.Point> points, ToDoubleFunction<Curve.Point> value) {
    return points.stream().mapToDouble(value).average().orElseThrow();
  }
}
