package org.merit.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Unit;

/**
 * A unit's cost and incremental cost, with its zones, ramp window, valve points and fuels. Its cost
 * adder, and the limits that are required and available, are those of one period, counted from 0.
 */
public final class UnitChart {
  private static final int STEPS = 600;
  private static final int MOST_VALVE_POINTS = 100;
  private static final int MOST_DOTS = 30;
  private static final Ellipse2D DOT = new Ellipse2D.Double(-2.5, -2.5, 5, 5);
  private static final Rectangle2D SWATCH = new Rectangle2D.Double(-5, -5, 10, 10);

  private UnitChart() {}

  /** Returns the cost against the output. Its legend names the fuels and the valve points. */
  public static JFreeChart cost(Unit whole, int period, Theme theme) {
    Unit unit = whole.inPeriod(period);
    XYSeriesCollection data = lines(unit, (segment, mw, side) -> segment.cost(mw));
    XYPlot plot = plot(unit, period, data, "Cost ($/h)", theme);
    XYSeries valves = new XYSeries("Valve point");
    valvePoints(unit).forEach(mw -> valves.add(mw, unit.curve().at(mw)));
    // So many dots would hide the curve, and the colours of its fuels.
    if (valves.getItemCount() > MOST_DOTS) {
      valves.clear();
    }
    int last = data.getSeriesCount();
    data.addSeries(valves);
    XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
    renderer.setSeriesLinesVisible(last, false);
    renderer.setSeriesShapesVisible(last, true);
    renderer.setSeriesShape(last, DOT);
    renderer.setSeriesPaint(last, theme.text());
    renderer.setSeriesVisibleInLegend(last, !valves.isEmpty());
    return compact(plot, theme);
  }

  /** Returns the slope of the cost. Its legend names the zones and the ramp window. */
  public static JFreeChart incremental(Unit whole, int period, Theme theme) {
    Unit unit = whole.inPeriod(period);
    XYPlot plot = plot(unit, period, lines(unit, CostSegment::slope), "Incr. ($/MWh)", theme);
    LegendItemCollection legend = new LegendItemCollection();
    if (!unit.zones().isEmpty()) {
      legend.add(new LegendItem("Prohibited zone", null, null, null, SWATCH, zoneColour(theme)));
    }
    if (hasWindow(unit)) {
      legend.add(new LegendItem("Ramp window", null, null, null, SWATCH, windowColour(theme)));
    }
    if (unit.minMw(0) > unit.minMw() || unit.maxMw(0) < unit.maxMw()) {
      legend.add(
          new LegendItem(
              "Under required or over available", null, null, null, SWATCH, theme.faint()));
    }
    plot.setFixedLegendItems(legend);
    return compact(plot, theme);
  }

  /**
   * Marks where a result runs the unit, on one of these charts.
   *
   * @param label which result it is; empty for a line without words
   */
  public static void markOutput(JFreeChart chart, String label, double outputMw, Theme theme) {
    XYPlot plot = chart.getXYPlot();
    ValueAxis across = plot.getDomainAxis();
    across.setRange(Range.expandToInclude(across.getRange(), outputMw));
    boolean left = outputMw > across.getRange().getCentralValue();
    ValueMarker line = new ValueMarker(outputMw, theme.text(), new BasicStroke(1.5f));
    line.setLabel(label.isEmpty() ? null : Figures.fixed(outputMw, 1) + " MW, " + label);
    line.setLabelFont(Look.SMALL);
    line.setLabelPaint(theme.text());
    line.setLabelBackgroundColor(theme.background());
    // A rising curve leaves room under its high end and over its low end.
    line.setLabelAnchor(left ? RectangleAnchor.BOTTOM_LEFT : RectangleAnchor.TOP_RIGHT);
    line.setLabelTextAnchor(left ? TextAnchor.BOTTOM_RIGHT : TextAnchor.TOP_LEFT);
    plot.addDomainMarker(line);
  }

  /**
   * Says above one of these charts that a result has the unit off, and so at no point of its curve.
   */
  public static void markOff(JFreeChart chart, String label, Theme theme) {
    chart.addSubtitle(0, Look.words("Off in " + label, theme));
  }

  private static Reading read(Unit unit, double mw) {
    double sideMw = mw < unit.maxMw() ? mw + 1e-6 : mw - 1e-6;
    return Reading.of(
            List.of(
                Reading.name(unit) + " at " + Figures.mw(mw),
                "Cost: " + Figures.brief(unit.curve().at(mw)) + " $/h",
                "Incremental cost: "
                    + Figures.brief(unit.curve().segmentAt(sideMw).slope(mw, sideMw))
                    + " $/MWh"))
        .ofUnit(unit.name());
  }

  private interface Height {
    double at(CostSegment segment, double mw, double sideMw);
  }

  /** A series for each fuel, broken where another fuel is the cheaper. */
  private static XYSeriesCollection lines(Unit unit, Height height) {
    boolean fuels = unit.curve().features().contains(Feature.MULTIPLE_FUELS);
    List<CostSegment> segments = unit.curve().segments();
    XYSeriesCollection data = new XYSeriesCollection();
    for (int k = 0; k < (fuels ? segments.size() : 1); k++) {
      data.addSeries(new XYSeries(fuels ? "Fuel " + (k + 1) : "Cost", false));
    }
    double[] outputs = outputs(unit);
    int previous = 0;
    for (int i = 0; i < Math.max(1, outputs.length - 1); i++) {
      double to = outputs[Math.min(i + 1, outputs.length - 1)];
      double middle = (outputs[i] + to) / 2;
      CostSegment segment = unit.curve().segmentAt(middle);
      int series = fuels ? segments.indexOf(segment) : 0;
      if (series != previous) {
        data.getSeries(previous).add(outputs[i], Double.NaN);
      }
      data.getSeries(series).add(outputs[i], height.at(segment, outputs[i], middle));
      data.getSeries(series).add(to, height.at(segment, to, middle));
      previous = series;
    }
    return data;
  }

  /** Even steps, and every kink, so that none is cut off. */
  private static double[] outputs(Unit unit) {
    DoubleStream even =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> unit.minMw() + (unit.maxMw() - unit.minMw()) * i / STEPS);
    DoubleStream edges =
        unit.curve().segments().stream()
            .flatMapToDouble(segment -> DoubleStream.of(segment.fromMw(), segment.toMw()));
    return DoubleStream.concat(DoubleStream.concat(even, edges), valvePoints(unit))
        .filter(mw -> unit.minMw() <= mw && mw <= unit.maxMw())
        .sorted()
        .distinct()
        .toArray();
  }

  private static DoubleStream valvePoints(Unit unit) {
    return unit.curve().segments().stream()
        .filter(segment -> segment.valves().isPresent())
        .flatMapToDouble(
            segment ->
                IntStream.range(0, MOST_VALVE_POINTS)
                    .mapToDouble(
                        k -> segment.valves().originMw() + k * segment.valves().spacingMw())
                    .filter(
                        mw ->
                            unit.minMw() <= mw
                                && mw <= Math.min(unit.maxMw(), segment.toMw())
                                && unit.curve().segmentAt(mw) == segment));
  }

  private static XYPlot plot(
      Unit unit, int period, XYSeriesCollection data, String title, Theme theme) {
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(true, unit.minMw() == unit.maxMw());
    renderer.setDrawSeriesLineAsPath(true);
    for (int k = 0; k < data.getSeriesCount(); k++) {
      renderer.setSeriesPaint(
          k,
          data.getSeriesCount() > 1 || unit.kind().isBlank()
              ? theme.colour(k)
              : KindColours.of(unit.kind(), theme));
      renderer.setSeriesStroke(k, theme.stroke(k));
      renderer.setSeriesVisibleInLegend(k, data.getSeriesCount() > 1);
    }
    LivePlot plot =
        new LivePlot(
            data,
            Axes.linear(
                "Output of "
                    + Look.label(unit.name())
                    + " (MW)"
                    + (unit.variesByPeriod() ? ", period " + (period + 1) : ""),
                theme),
            Axes.linear(title, theme),
            renderer,
            theme);
    plot.readWith(
        (x, y) ->
            Optional.of(
                read(
                    unit,
                    Math.max(unit.minMw(), Math.min(unit.maxMw(), Math.rint(100 * x) / 100)))));
    if (hasWindow(unit)) {
      shade(
          plot,
          Math.max(unit.minMw(0), unit.ramp().floorMw()),
          Math.min(unit.maxMw(0), unit.ramp().ceilingMw()),
          windowColour(theme));
    }
    if (unit.minMw(0) > unit.minMw()) {
      shade(plot, unit.minMw(), unit.minMw(0), theme.faint());
    }
    if (unit.maxMw(0) < unit.maxMw()) {
      shade(plot, unit.maxMw(0), unit.maxMw(), theme.faint());
    }
    unit.zones().forEach(zone -> shade(plot, zone.fromMw(), zone.toMw(), zoneColour(theme)));
    return plot;
  }

  private static JFreeChart compact(XYPlot plot, Theme theme) {
    plot.getDomainAxis().setLabelFont(Look.SMALL);
    plot.getRangeAxis().setLabelFont(Look.SMALL);
    plot.getRangeAxis().setAutoRangeMinimumSize(0.02);
    JFreeChart chart = Look.of(plot, true, theme);
    chart.setPadding(new RectangleInsets(2, 0, 0, 6));
    chart.getLegend().setItemFont(Look.SMALL);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(0, 2, 0, 6));
    return chart;
  }

  private static boolean hasWindow(Unit unit) {
    return Math.max(unit.minMw(0), unit.ramp().floorMw())
            <= Math.min(unit.maxMw(0), unit.ramp().ceilingMw())
        && (Double.isFinite(unit.ramp().floorMw()) || Double.isFinite(unit.ramp().ceilingMw()));
  }

  private static void shade(XYPlot plot, double fromMw, double toMw, Color colour) {
    plot.addDomainMarker(
        new IntervalMarker(fromMw, toMw, colour, Look.THIN, null, null, 1), Layer.BACKGROUND);
  }

  private static Color zoneColour(Theme theme) {
    return theme.tint(theme.colour(1), 0.35);
  }

  private static Color windowColour(Theme theme) {
    return theme.tint(theme.colour(2), 0.18);
  }
}
