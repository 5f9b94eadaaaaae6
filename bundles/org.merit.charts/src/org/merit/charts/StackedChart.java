package org.merit.charts;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeriesCollection;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Unit;

/**
 * A schedule's outputs, stacked in merit order under the demand. A large fleet is drawn in groups,
 * and a long horizon as means over several hours.
 */
public final class StackedChart {
  private static final int MOST_BANDS = 16;
  private static final int GROUPS = 7;
  private static final int MOST_STEPS = 200;
  private static final double[] TINTS = {0.9, 0.55, 0.28};

  private StackedChart() {}

  /** Returns the chart. What stands above the demand's line is the loss. */
  public static JFreeChart of(DispatchProblem problem, Schedule schedule, Theme theme) {
    int hours = problem.periods();
    int span =
        IntStream.of(1, 2, 3, 4, 6, 12)
            .filter(each -> hours <= each * MOST_STEPS)
            .findFirst()
            .orElse(24);
    List<List<Integer>> bands = bands(problem.units());
    XYSeriesCollection tops = new XYSeriesCollection();
    XYAreaRenderer areas = new XYAreaRenderer();
    List<LegendItem> keys = new ArrayList<>();
    double[] topMw = new double[hours];
    for (int band = 0; band < bands.size(); band++) {
      for (int unit : bands.get(band)) {
        Arrays.setAll(topMw, period -> topMw[period] + schedule.outputMw(period, unit));
      }
      tops.addSeries(HourlyChart.steps(band, hours, span, period -> topMw[period]));
      Color colour =
          theme.tint(theme.colour(band), TINTS[band / theme.palette().size() % TINTS.length]);
      areas.setSeriesPaint(band, colour);
      keys.add(
          0,
          new LegendItem(
              label(problem, bands, band),
              null,
              null,
              null,
              new Rectangle2D.Double(-4, -4, 8, 8),
              colour));
    }
    NumberAxis output = Axes.linear("Output (MW)", theme);
    output.setAutoRangeIncludesZero(true);
    XYPlot plot =
        new XYPlot(
            tops,
            HourlyChart.axis(
                span == 1 ? "Hour" : "Hour (means over " + span + " hours)", hours, theme),
            output,
            areas);
    // Each area reaches down to zero, so the highest is drawn first.
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
    line.setSeriesPaint(0, theme.text());
    line.setSeriesStroke(0, hours / span > MOST_STEPS / 2 ? Look.THIN : theme.stroke(0));
    plot.setDataset(
        1, new XYSeriesCollection(HourlyChart.steps(0, hours, span, problem::demandMw)));
    plot.setRenderer(1, line);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    keys.add(
        0,
        new LegendItem(
            "Demand", null, null, null, new Rectangle2D.Double(-4, -1, 8, 2), theme.text()));
    return withLegend(plot, keys, theme);
  }

  private static JFreeChart withLegend(XYPlot plot, List<LegendItem> keys, Theme theme) {
    LegendItemCollection legend = new LegendItemCollection();
    keys.forEach(legend::add);
    plot.setFixedLegendItems(legend);
    plot.setForegroundAlpha(1);
    JFreeChart chart = Look.of(plot, true, theme);
    chart.setPadding(new RectangleInsets(8, 2, 2, 2));
    chart.getLegend().setPosition(RectangleEdge.RIGHT);
    chart.getLegend().setItemFont(Look.SMALL);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(0, 3, 0, 4));
    return chart;
  }

  /** The order depends on the units alone, so that two schedules of a case are coloured alike. */
  private static List<List<Integer>> bands(List<Unit> units) {
    List<Integer> order =
        IntStream.range(0, units.size())
            .filter(i -> units.get(i).inService())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> fullLoadCost(units.get(i))))
            .toList();
    int count = order.size() <= MOST_BANDS ? order.size() : GROUPS;
    return IntStream.range(0, count)
        .mapToObj(
            band -> order.subList(band * order.size() / count, (band + 1) * order.size() / count))
        .toList();
  }

  private static double fullLoadCost(Unit unit) {
    return unit.cost(unit.maxMw()) / unit.maxMw();
  }

  private static String label(DispatchProblem problem, List<List<Integer>> bands, int band) {
    List<Integer> members = bands.get(band);
    if (members.size() == 1) {
      return Look.label(problem.units().get(members.get(0)).name());
    }
    return (band == 0 ? "Cheapest " : band == bands.size() - 1 ? "Dearest " : "Next ")
        + members.size()
        + " units";
  }
}
