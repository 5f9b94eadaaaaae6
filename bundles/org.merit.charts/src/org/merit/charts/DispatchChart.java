package org.merit.charts;

import java.awt.Color;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Limit;
import org.merit.dispatch.ProhibitedZone;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Unit;

/**
 * One period's outputs against each unit's limits, ramp window and prohibited zones, with the
 * reserve that it holds. Shed load, and what the stores give and take, are further bars.
 */
public final class DispatchChart {
  /** Past this many units bars grow too thin, and the chart is the fleet's loading curve. */
  public static final int MOST_BARS = 150;

  private DispatchChart() {}

  /**
   * Returns the chart of a problem's first period.
   *
   * @param series as {@link Audit#series} gives them
   */
  public static JFreeChart of(DispatchProblem problem, Schedule series, Theme theme) {
    List<Unit> units = problem.held(series).units();
    double[] outputsMw = series.outputsMw(0);
    if (units.size() > MOST_BARS) {
      return LoadingChart.of(problem, units, outputsMw, theme);
    }
    XYIntervalSeriesCollection ranges = ranges(units, series);
    XYBarRenderer bars = bars(theme);
    List<String> names = new ArrayList<>(units.stream().map(Unit::name).toList());
    List<StackBand> others = StackBand.besideOutputs(problem, series, theme);
    for (StackBand band : others) {
      names.add(band.label());
      XYIntervalSeries bar = new XYIntervalSeries(band.label());
      double mw = band.role().sign() * band.mw().applyAsDouble(0);
      add(bar, names.size(), halfWidth(units), Math.min(0, mw), Math.max(0, mw));
      bars.setSeriesPaint(ranges.getSeriesCount(), band.colour());
      ranges.addSeries(bar);
    }
    NumberAxis output = Axes.linear("Output (MW)", theme);
    output.setAutoRangeIncludesZero(true);
    LivePlot plot = new LivePlot(ranges, new UnitAxis("", names, theme), output, bars, theme);
    plot.readWith(
        (x, y) ->
            UnitAxis.at(x, names.size()).stream()
                .mapToObj(
                    i ->
                        i < units.size()
                            ? read(units.get(i), outputsMw[i], series.value(Quantity.RESERVE, 0, i))
                            : Reading.of(
                                List.of(
                                    names.get(i)
                                        + ": "
                                        + Figures.mw(
                                            others.get(i - units.size()).mw().applyAsDouble(0)))))
                .findFirst());
    plot.outlineWith(name -> UnitAxis.column(plot, names.indexOf(name), 1.3 * halfWidth(units)));
    XYSeries outputs = new XYSeries("Output");
    for (int i = 0; i < outputsMw.length; i++) {
      outputs.add(i + 1, outputsMw[i]);
    }
    List<UnitGroup> kinds = UnitGroup.hasKinds(units) ? UnitGroup.of(problem, theme) : List.of();
    plot.setDataset(1, new XYSeriesCollection(outputs));
    plot.setRenderer(1, dots(kinds, units.size(), theme));
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    for (int k = 0; k < plot.getDataset().getSeriesCount(); k++) {
      plot.getRenderer().setSeriesVisibleInLegend(k, plot.getDataset().getItemCount(k) > 0);
    }
    LegendItemCollection legend = plot.getLegendItems();
    kinds.forEach(kind -> legend.add(Look.swatch(kind.label(), kind.colour())));
    plot.setFixedLegendItems(legend);
    return Look.of(plot, true, theme);
  }

  /** Returns what a unit gives in the first period, and what holds it there. */
  static Reading read(Unit unit, double outputMw, double reserveMw) {
    if (!unit.isOn(0)) {
      return Reading.of(
              List.of(
                  Reading.name(unit),
                  Math.abs(outputMw) > Audit.TOLERANCE_MW
                      ? "Off, yet it gives " + Figures.mw(outputMw)
                      : "Off",
                  "Limits while on: "
                      + Figures.brief(unit.minMw())
                      + " to "
                      + Figures.mw(unit.maxMw())))
          .ofUnit(unit.name());
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                Reading.name(unit),
                "Output: " + Figures.mw(outputMw),
                "Limits: " + Figures.brief(unit.minMw(0)) + " to " + Figures.mw(unit.maxMw(0))));
    Limit limit = Limit.binding(unit, outputMw);
    if (limit != Limit.NONE) {
      lines.add("Held by: " + limit.label());
    }
    if (reserveMw > Audit.TOLERANCE_MW) {
      lines.add("Reserve held: " + Figures.mw(reserveMw));
    }
    return Reading.of(lines).ofUnit(unit.name());
  }

  /** The outputs are dots, in the colours of their kinds if there are any. */
  private static XYLineAndShapeRenderer dots(List<UnitGroup> kinds, int units, Theme theme) {
    Color[] colours = UnitGroup.colours(kinds, units, theme);
    XYLineAndShapeRenderer dots =
        new XYLineAndShapeRenderer(false, true) {
          private static final long serialVersionUID = 1;

          @Override
          public Paint getItemPaint(int series, int unit) {
            return kinds.isEmpty() ? theme.text() : colours[unit];
          }
        };
    double radius = Math.max(kinds.isEmpty() ? 2 : 3.5, Math.min(5, 150.0 / units));
    dots.setSeriesPaint(0, theme.text());
    dots.setUseOutlinePaint(true);
    dots.setSeriesOutlinePaint(0, theme.text());
    dots.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    dots.setSeriesVisibleInLegend(0, kinds.isEmpty());
    return dots;
  }

  private static XYIntervalSeriesCollection ranges(List<Unit> units, Schedule series) {
    XYIntervalSeries limits = new XYIntervalSeries("Limits");
    XYIntervalSeries windows = new XYIntervalSeries("Ramp window");
    XYIntervalSeries zones = new XYIntervalSeries("Prohibited zone");
    XYIntervalSeries reserves = new XYIntervalSeries("Reserve held");
    XYIntervalSeries off = new XYIntervalSeries("Off");
    double half = halfWidth(units);
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      if (!unit.isOn(0)) {
        add(off, i + 1, half, unit.minMw(), unit.maxMw());
        continue;
      }
      add(limits, i + 1, half, unit, unit.minMw(), unit.maxMw());
      if (unit.ramp().isLimited() && unit.ramp().previousMw().isPresent()) {
        add(windows, i + 1, half, unit, unit.ramp().floorMw(), unit.ramp().ceilingMw());
      }
      for (ProhibitedZone zone : unit.zones()) {
        add(zones, i + 1, 0.7 * half, unit, zone.fromMw(), zone.toMw());
      }
      double held = series.value(Quantity.RESERVE, 0, i);
      if (held > Audit.TOLERANCE_MW) {
        add(reserves, i + 1, 0.35 * half, series.outputMw(0, i), series.outputMw(0, i) + held);
      }
    }
    XYIntervalSeriesCollection ranges = new XYIntervalSeriesCollection();
    List.of(limits, windows, zones, reserves, off).forEach(ranges::addSeries);
    return ranges;
  }

  private static double halfWidth(List<Unit> units) {
    return Math.min(0.32, 0.04 * units.size());
  }

  /**
   * Adds the part of a range that lies between what is required of a unit and what is available.
   */
  private static void add(
      XYIntervalSeries series, int x, double half, Unit unit, double fromMw, double toMw) {
    add(series, x, half, Math.max(fromMw, unit.minMw(0)), Math.min(toMw, unit.maxMw(0)));
  }

  private static void add(XYIntervalSeries series, int x, double half, double low, double high) {
    if (low <= high) {
      series.add(x, x - half, x + half, low, low, high);
    }
  }

  private static XYBarRenderer bars(Theme theme) {
    XYBarRenderer bars = new XYBarRenderer();
    bars.setUseYInterval(true);
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setShadowVisible(false);
    bars.setLegendBar(new Rectangle2D.Double(-5, -5, 10, 10));
    bars.setSeriesPaint(0, theme.faint());
    bars.setSeriesPaint(1, theme.tint(theme.colour(0), 0.55));
    bars.setSeriesPaint(2, theme.colour(1));
    bars.setSeriesPaint(3, theme.colour(2));
    bars.setSeriesPaint(4, theme.tint(theme.faint(), 0.35));
    return bars;
  }
}
