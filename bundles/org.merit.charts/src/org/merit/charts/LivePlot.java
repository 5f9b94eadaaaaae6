package org.merit.charts;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;
import org.merit.charts.network.NetworkElement;

/** A plot that can say what is at a point, show more detail when zoomed, and mark the selection. */
final class LivePlot extends XYPlot {
  private static final long serialVersionUID = 1;

  /** Reads a point that is given in the axes' own values. */
  interface Probe {
    Optional<Reading> at(double x, double y);
  }

  private final transient Theme theme;
  private transient Probe probe = (x, y) -> Optional.empty();
  private transient Consumer<Range> detail = visible -> {};
  private transient Function<String, Shape> outline = unit -> new Path2D.Double();
  private transient Function<String, Shape> storeOutline = name -> new Path2D.Double();
  private transient BiConsumer<Graphics2D, Rectangle2D> backdrop = (graphics, area) -> {};
  private transient Optional<String> unit = Optional.empty();
  private transient Optional<String> store = Optional.empty();
  private transient OptionalInt period = OptionalInt.empty();
  private boolean byPeriod;
  private boolean painted;

  LivePlot(XYDataset data, ValueAxis across, ValueAxis up, XYItemRenderer renderer, Theme theme) {
    super(data, across, up, renderer);
    this.theme = theme;
  }

  void readWith(Probe reader) {
    probe = reader;
  }

  /** Fills the datasets for the range that is in sight, now and after each zoom. */
  void fillWith(Consumer<Range> filler) {
    detail = filler;
    refill();
  }

  /** Sets how a unit's name gives its outline, in the axes' own values. */
  void outlineWith(Function<String, Shape> finder) {
    outline = finder;
  }

  /** As {@link #outlineWith}, for a store's name. */
  void outlineStoresWith(Function<String, Shape> finder) {
    storeOutline = finder;
  }

  /** Sets what is painted behind the datasets. */
  void paintWith(BiConsumer<Graphics2D, Rectangle2D> painter) {
    backdrop = painter;
    painted = true;
  }

  /** Says that the horizontal axis counts periods from 1. */
  void countPeriods() {
    byPeriod = true;
  }

  Optional<Reading> read(double x, double y) {
    return probe.at(x, y);
  }

  void refill() {
    detail.accept(getDomainAxis().getRange());
    configureRangeAxes();
  }

  void mark(Marks marks) {
    unit = marks.unit();
    store =
        marks
            .element()
            .filter(each -> each.kind() == NetworkElement.Kind.STORE)
            .map(NetworkElement::name);
    period = byPeriod ? marks.period() : OptionalInt.empty();
  }

  /** Returns the mapping from the values of linear axes to pixels. */
  AffineTransform toPixels(Rectangle2D area) {
    Range x = getDomainAxis().getRange();
    Range y = getRangeAxis().getRange();
    AffineTransform map = AffineTransform.getTranslateInstance(area.getMinX(), area.getMaxY());
    map.scale(area.getWidth() / x.getLength(), -area.getHeight() / y.getLength());
    map.translate(-x.getLowerBound(), -y.getLowerBound());
    return map;
  }

  /** What is painted is something to show, even if the datasets are empty. */
  @Override
  @NonNullByDefault({})
  protected void drawNoDataMessage(Graphics2D graphics, Rectangle2D area) {
    if (!painted) {
      super.drawNoDataMessage(graphics, area);
    }
  }

  @Override
  @NonNullByDefault({})
  protected void drawRangeGridlines(Graphics2D graphics, Rectangle2D area, List<ValueTick> ticks) {
    super.drawRangeGridlines(graphics, area, ticks);
    backdrop.accept(Objects.requireNonNull(graphics), Objects.requireNonNull(area));
  }

  @Override
  @NonNullByDefault({})
  public void drawAnnotations(Graphics2D graphics, Rectangle2D area, PlotRenderingInfo info) {
    super.drawAnnotations(graphics, area, info);
    if (period.isPresent()) {
      double x = getDomainAxis().valueToJava2D(period.getAsInt() + 1, area, getDomainAxisEdge());
      graphics.setPaint(theme.text());
      graphics.setStroke(Theme.dashed(1, 3, 3));
      graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
    }
    drawSelected(Objects.requireNonNull(graphics), Objects.requireNonNull(area));
  }

  /** The outline has a halo, so that it shows on any colour. */
  private void drawSelected(Graphics2D graphics, Rectangle2D area) {
    Path2D values = new Path2D.Double();
    List<String> names = new ArrayList<>();
    BiConsumer<String, Shape> add =
        (name, own) -> {
          if (!own.getPathIterator(null).isDone()) {
            values.append(own, false);
            names.add(Look.label(name));
          }
        };
    unit.ifPresent(name -> add.accept(name, outline.apply(name)));
    store.ifPresent(name -> add.accept(name, storeOutline.apply(name)));
    if (names.isEmpty()) {
      return;
    }
    Shape shape = toPixels(area).createTransformedShape(values);
    graphics.setPaint(theme.background());
    graphics.setStroke(new BasicStroke(3.5f, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_BEVEL));
    graphics.draw(shape);
    graphics.setPaint(theme.text());
    graphics.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_BEVEL));
    graphics.draw(shape);
    if (getRangeAxis() instanceof UnitAxis
        && shape.getBounds2D().getHeight() >= Look.SMALL.getSize()) {
      return; // The axis names every row, and a label would hide the top one.
    }
    String text = "Selected: " + String.join(", ", names);
    graphics.setFont(Look.SMALL);
    int width = graphics.getFontMetrics().stringWidth(text);
    graphics.setPaint(theme.background());
    graphics.fill(new Rectangle2D.Double(area.getMinX() + 1, area.getMinY(), width + 8, 15));
    graphics.setPaint(theme.text());
    graphics.drawString(text, (float) area.getMinX() + 5, (float) area.getMinY() + 11);
  }
}
