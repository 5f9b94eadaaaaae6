package org.merit.charts;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Several dispatches side by side: a group of bars for each unit. */
public final class OutputsChart {
  private static final int MOST_NAMES = 40;
  private static final int MOST_LEVEL_LETTERS = 40;
  private static final double GROUP_WIDTH = 0.76;

  private OutputsChart() {}

  /** Returns the chart of curves whose x is the unit's place among the names, counted from 1. */
  public static JFreeChart of(List<String> units, List<Curve> outputsMw, Theme theme) {
    if (units.size() > DispatchChart.MOST_BARS) {
      return LineChart.of(outputsMw, "Unit", "Output (MW)", theme);
    }
    XYIntervalSeriesCollection groups = new XYIntervalSeriesCollection();
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setShadowVisible(false);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setLegendItemLabelGenerator((all, k) -> Look.label(outputsMw.get(k).label()));
    renderer.setLegendBar(new Rectangle2D.Double(-5, -5, 10, 10));
    double width = GROUP_WIDTH / Math.max(1, outputsMw.size());
    for (int k = 0; k < outputsMw.size(); k++) {
      XYIntervalSeries series = new XYIntervalSeries(k);
      double offset = k * width - GROUP_WIDTH / 2;
      outputsMw.get(k).points().stream()
          .filter(Curve.Point::isFinite)
          .forEach(p -> series.add(p.x(), p.x() + offset, p.x() + offset + width, p.y(), 0, p.y()));
      groups.addSeries(series);
      renderer.setSeriesPaint(k, theme.colour(k));
    }
    NumberAxis output = Axes.linear("Output (MW)", theme);
    output.setAutoRangeIncludesZero(true);
    XYPlot plot = new XYPlot(groups, across(units, theme), output, renderer);
    plot.setDomainGridlinesVisible(false);
    return Look.of(plot, true, theme);
  }

  private static NumberAxis across(List<String> units, Theme theme) {
    if (units.size() > MOST_NAMES) {
      return Axes.linear("Unit", theme);
    }
    List<String> names = Stream.concat(Stream.of(""), units.stream().map(Look::label)).toList();
    SymbolAxis axis = new SymbolAxis(null, names.toArray(String[]::new));
    Axes.dress(axis, theme);
    axis.setGridBandsVisible(false);
    axis.setVerticalTickLabels(String.join(" ", names).length() > MOST_LEVEL_LETTERS);
    axis.setRange(0.4, units.size() + 0.6);
    return axis;
  }
}
