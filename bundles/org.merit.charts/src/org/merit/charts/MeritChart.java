package org.merit.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.UnitType;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Quantity;

/** A merit order, with the demand, and with the price and marginal units that the result has. */
public final class MeritChart {
  private static final int MOST_CORNERS = 600;
  private static final int FEW_DOTS = 20;

  /** A price of more than this many times the dearest block's would flatten all the blocks. */
  private static final double OFF_SCALE = 3;

  private final MeritOrder order;
  private final Theme theme;
  private final Set<Integer> marginal;

  private MeritChart(MeritOrder order, Theme theme) {
    this.order = order;
    this.theme = theme;
    marginal = Set.copyOf(order.marginalUnits());
  }

  public static JFreeChart of(MeritOrder order, Theme theme) {
    return new MeritChart(order, theme).chart();
  }

  private JFreeChart chart() {
    DispatchProblem problem = order.problem();
    NumberAxis cost = Axes.linear("Incr. cost ($/MWh)", theme);
    cost.setRange(heights());
    LivePlot plot = new LivePlot(new XYSeriesCollection(), across(), cost, renderer(), theme);
    List<UnitGroup> groups = UnitGroup.of(problem, theme);
    BlockPainter painter =
        new BlockPainter(order, plot, UnitGroup.colours(groups, problem.size(), theme), theme);
    boolean slopes =
        order.blocks().stream().anyMatch(block -> block.fromPrice() != block.toPrice());
    // Where prices differ by bus, the fleet's curve would cross the demand at none of them.
    List<Curve.Point> supply =
        slopes && order.priceRange().isEmpty() ? SupplyCurve.of(order) : List.of();
    plot.fillWith(visible -> plot.setDataset(data(supply, visible)));
    plot.paintWith(painter::paint);
    plot.outlineWith(painter::outline);
    plot.readWith((x, y) -> order.blockAt(x).stream().mapToObj(k -> read(k, x)).findFirst());
    plot.setDomainGridlinesVisible(false);
    addMarkers(
        plot,
        "Demand"
            + (order.hasLoss() ? " + loss" : "")
            + (order.storesMw(Quantity.CHARGE) > 0 ? " + charge" : ""));
    List<LegendItem> keys = new ArrayList<>();
    if (UnitGroup.hasKinds(problem.units())) {
      groups.forEach(group -> keys.add(0, Look.swatch(group.label(), group.colour())));
    }
    if (!supply.isEmpty() && !keys.isEmpty()) {
      keys.add(0, Look.dash("Supply", theme.text()));
    }
    if (order.storesMw(Quantity.DISCHARGE) > 0) {
      keys.add(Look.swatch(Quantity.DISCHARGE.label(), KindColours.ofStores(theme)));
    }
    JFreeChart chart = Look.withKeysBeside(plot, keys, theme);
    chart.setPadding(new RectangleInsets(2, 2, 2, keys.isEmpty() ? 16 : 2));
    MeritWords words = new MeritWords(order);
    chart.addSubtitle(0, Look.words((words.headline() + " " + words.caveats()).strip(), theme));
    return chart;
  }

  private NumberAxis across() {
    NumberAxis axis = Axes.linear("Cumulative output (MW)", theme);
    double from = Math.min(order.startMw(0), order.loadMw());
    double to = Math.max(order.startMw(order.blocks().size()), order.loadMw());
    axis.setRange(from, to + Math.max(0.01 * (to - from), 1e-3));
    return axis;
  }

  private Range heights() {
    DoubleSummaryStatistics span =
        order.blocks().stream()
            .filter(block -> block.unit() != Block.NO_UNIT)
            .flatMapToDouble(block -> DoubleStream.of(block.fromPrice(), block.toPrice()))
            .filter(Double::isFinite)
            .summaryStatistics();
    span.accept(0);
    double size = span.getMax() - span.getMin();
    if (Math.abs(order.price()) <= OFF_SCALE * size
        || size == 0 && Double.isFinite(order.price())) {
      span.accept(order.price());
    }
    double height = span.getMax() > span.getMin() ? span.getMax() - span.getMin() : 1;
    return new Range(span.getMin() - 0.05 * height, span.getMin() + 1.2 * height);
  }

  private XYLineAndShapeRenderer renderer() {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, theme.text());
    renderer.setSeriesStroke(0, new BasicStroke(1.3f));
    renderer.setSeriesPaint(1, theme.text());
    renderer.setSeriesLinesVisible(1, false);
    renderer.setSeriesShapesVisible(1, true);
    double dot = order.priceRange().isPresent() && marginal.size() > FEW_DOTS ? 3.5 : 7;
    renderer.setSeriesShape(1, new Ellipse2D.Double(-dot / 2, -dot / 2, dot, dot));
    return renderer;
  }

  /** Returns the supply curve, and a dot on each marginal unit where it meets the price. */
  private XYSeriesCollection data(List<Curve.Point> supply, Range visible) {
    XYSeries line = new XYSeries("Supply", false);
    long inSight = supply.stream().filter(corner -> visible.contains(corner.x())).count();
    double last = Double.NEGATIVE_INFINITY;
    for (Curve.Point corner : supply) {
      if (inSight <= MOST_CORNERS || corner.x() - last > visible.getLength() / MOST_CORNERS) {
        line.add(corner.x(), corner.y(), false);
        last = corner.x();
      }
    }
    XYSeries dots = new XYSeries("Marginal", false);
    if (order.priceRange().isPresent()) {
      marginal.forEach(
          unit -> order.outputPlaceMw(unit).ifPresent(mw -> dots.add(mw, order.priceAt(unit))));
    } else if (!marginal.isEmpty()) {
      dots.add(order.loadMw(), order.price());
    }
    XYSeriesCollection data = new XYSeriesCollection(line);
    data.addSeries(dots);
    return data;
  }

  private void addMarkers(XYPlot plot, String load) {
    plot.addDomainMarker(
        labelled(
            new ValueMarker(order.loadMw(), theme.text(), new BasicStroke(1.5f)),
            load,
            RectangleAnchor.TOP_LEFT,
            TextAnchor.TOP_RIGHT));
    if (Double.isFinite(order.price())) {
      plot.addRangeMarker(
          labelled(
              new ValueMarker(order.price(), theme.text(), Theme.dashed(1, 5, 4)),
              priceLabel(),
              // Under the line, clear of the corner that names the selected unit.
              RectangleAnchor.BOTTOM_LEFT,
              TextAnchor.TOP_LEFT));
    }
    order
        .priceRange()
        .ifPresent(
            range ->
                plot.addRangeMarker(
                    new IntervalMarker(
                        range.lowest(),
                        range.highest(),
                        theme.colour(0),
                        Look.THIN,
                        null,
                        null,
                        0.07f),
                    Layer.BACKGROUND));
    int forced =
        (int) order.blocks().stream().filter(block -> block.use() == Block.Use.FORCED).count();
    if (forced > 0) {
      IntervalMarker shade =
          new IntervalMarker(
              order.startMw(0),
              order.startMw(forced),
              new Color(128, 128, 128, 30),
              Look.THIN,
              null,
              null,
              1);
      // The label keeps clear of the price's, and of the strip of units.
      boolean lowPrice = order.price() < 0.3 * plot.getRangeAxis().getUpperBound();
      shade.setLabelOffset(new RectangleInsets(UnitType.RELATIVE, 0.1, 0, 0.1, 0));
      boolean roomy =
          order.startMw(forced) - order.startMw(0)
              > 0.12 * plot.getDomainAxis().getRange().getLength();
      plot.addDomainMarker(
          labelled(
              shade,
              roomy ? forcedLabel() : "",
              lowPrice ? RectangleAnchor.CENTER : RectangleAnchor.BOTTOM,
              TextAnchor.BOTTOM_CENTER),
          Layer.BACKGROUND);
    }
  }

  /** A unit that could be switched off need not run, but while it does, it gives its minimum. */
  private String forcedLabel() {
    return order.problem().features().contains(Feature.COMMITMENT) ? "Least while on" : "Must run";
  }

  private String priceLabel() {
    String price = order.priceRange().isPresent() ? "mean price" : "price";
    return order.hasOptimumPrices() ? "Optimum's " + price : Look.capital(price);
  }

  private Marker labelled(Marker marker, String text, RectangleAnchor place, TextAnchor side) {
    marker.setLabel(text);
    marker.setLabelFont(Look.SMALL);
    marker.setLabelPaint(theme.text());
    marker.setLabelBackgroundColor(new Color(0, 0, 0, 0));
    marker.setLabelAnchor(place);
    marker.setLabelTextAnchor(side);
    return marker;
  }

  private Reading read(int index, double x) {
    Block block = order.blocks().get(index);
    if (block.use() == Block.Use.DISCHARGE) {
      return Reading.of(List.of("The stores discharge " + Figures.mw(block.widthMw())));
    }
    if (block.use() == Block.Use.SHED) {
      return Reading.of(
          List.of(
              "Load shed: " + Figures.mw(block.widthMw()),
              "Shed price: " + Figures.brief(block.toPrice()) + " $/MWh"));
    }
    return readUnit(block, (x - order.startMw(index)) / block.widthMw());
  }

  private Reading readUnit(Block block, double share) {
    Offer offer = order.offers().get(block.unit());
    List<String> lines = new ArrayList<>();
    lines.add(Reading.name(offer.unit()) + (marginal.contains(block.unit()) ? ", marginal" : ""));
    lines.add("Output: " + Figures.mw(offer.outputMw()));
    if (order.priceRange().isPresent()) {
      lines.add(
          Reading.line(
              order.hasOptimumPrices() ? "Optimum's price at its bus" : "Price at its bus",
              order.priceAt(block.unit()),
              "($/MWh)"));
    }
    String range = Figures.brief(block.fromMw()) + " to " + Figures.mw(block.toMw());
    if (block.use() == Block.Use.FORCED) {
      lines.add(forcedLabel() + ": " + range);
    } else {
      lines.add((block.use() == Block.Use.SPARE ? "Spare: " : "Running: ") + range);
      lines.add(
          (offer.isRising() ? "Incremental cost" : "Mean incremental cost")
              + (order.problem().losses().isPresent() ? " with losses: " : ": ")
              + Figures.brief(block.priceAt(share))
              + " $/MWh");
    }
    return Reading.of(lines).ofUnit(offer.unit().name());
  }
}
