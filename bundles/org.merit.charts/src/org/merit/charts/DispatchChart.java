package org.merit.charts;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.merit.dispatch.ProhibitedZone;
import org.merit.dispatch.Unit;

/** One period's outputs against each unit's limits, ramp window and prohibited zones. */
public final class DispatchChart {
  /** Past this many units bars grow too thin, and the chart is the fleet's loading curve. */
  public static final int MOST_BARS = 150;

  private static final int MOST_LEVEL_NAMES = 16;
  private static final int MOST_NAMES = 50;

  private DispatchChart() {}

  /** Returns the chart; the ramp windows are those of the units' previous outputs. */
  public static JFreeChart of(List<Unit> units, double[] outputsMw, Theme theme) {
    if (units.size() != outputsMw.length) {
      throw new IllegalArgumentException(
          outputsMw.length + " outputs do not fit " + units.size() + " units");
    }
    if (units.size() > MOST_BARS) {
      return LoadingChart.of(units, outputsMw, theme);
    }
    NumberAxis output = Axes.linear("Output (MW)", theme);
    output.setAutoRangeIncludesZero(true);
    XYPlot plot = new XYPlot(ranges(units), unitAxis(units, theme), output, bars(theme));
    XYSeries outputs = new XYSeries("Output");
    for (int i = 0; i < outputsMw.length; i++) {
      outputs.add(i + 1, outputsMw[i]);
    }
    double radius = Math.max(2, Math.min(5, 150.0 / units.size()));
    XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
    dots.setSeriesPaint(0, theme.text());
    dots.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    plot.setDataset(1, new XYSeriesCollection(outputs));
    plot.setRenderer(1, dots);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    for (int series = 0; series < plot.getDataset().getSeriesCount(); series++) {
      plot.getRenderer()
          .setSeriesVisibleInLegend(series, plot.getDataset().getItemCount(series) > 0);
    }
    return Look.of(plot, true, theme);
  }

  private static XYIntervalSeriesCollection ranges(List<Unit> units) {
    XYIntervalSeries limits = new XYIntervalSeries("Limits");
    XYIntervalSeries windows = new XYIntervalSeries("Ramp window");
    XYIntervalSeries zones = new XYIntervalSeries("Prohibited zone");
    double half = Math.min(0.32, 0.04 * units.size());
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      add(limits, i + 1, half, unit, unit.minMw(), unit.maxMw());
      if (unit.ramp().isLimited() && unit.ramp().previousMw().isPresent()) {
        add(windows, i + 1, half, unit, unit.ramp().floorMw(), unit.ramp().ceilingMw());
      }
      for (ProhibitedZone zone : unit.zones()) {
        add(zones, i + 1, 0.7 * half, unit, zone.fromMw(), zone.toMw());
      }
    }
    XYIntervalSeriesCollection ranges = new XYIntervalSeriesCollection();
    List.of(limits, windows, zones).forEach(ranges::addSeries);
    return ranges;
  }

  private static void add(
      XYIntervalSeries series, int x, double half, Unit unit, double fromMw, double toMw) {
    double low = Math.max(fromMw, unit.minMw());
    double high = Math.min(toMw, unit.maxMw());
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
    return bars;
  }

  private static NumberAxis unitAxis(List<Unit> units, Theme theme) {
    NumberAxis axis;
    if (units.size() > MOST_NAMES) {
      axis = Axes.linear("Unit, in the case's order", theme);
    } else {
      String[] names =
          Stream.concat(Stream.of(""), units.stream().map(unit -> Look.label(unit.name())))
              .toArray(String[]::new);
      SymbolAxis named = new SymbolAxis("Unit", names);
      named.setGridBandsVisible(false);
      int longest = Arrays.stream(names).mapToInt(String::length).max().orElse(0);
      named.setVerticalTickLabels(units.size() * Math.max(longest, 4) > 4 * MOST_LEVEL_NAMES);
      Axes.dress(named, theme);
      axis = named;
    }
    axis.setRange(0.4, units.size() + 0.6);
    return axis;
  }
}
