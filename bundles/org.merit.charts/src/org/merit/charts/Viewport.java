package org.merit.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;

/** The view of a chart with axes. It zooms across, and up only when it is asked to. */
public final class Viewport implements ChartView {
  /** The share of the whole chart below which a zoom would only show rounding. */
  private static final double FINEST = 1e-7;

  private final JFreeChart chart;
  private final ValueAxis across;
  private final Optional<ValueAxis> up;
  private final Range whole;
  private final Optional<Range> fixedHeight;
  private Optional<Range> height = Optional.empty();

  /** What was in sight before the heights were zoomed. They stay within it. */
  private Range wholeHeight = new Range(0, 0);

  private Rectangle2D area = new Rectangle2D.Double();

  public Viewport(JFreeChart chart) {
    this.chart = chart;
    if (chart.getPlot() instanceof XYPlot plot) {
      across = plot.getDomainAxis();
      up = Optional.of(plot.getRangeAxis());
    } else {
      across = chart.getCategoryPlot().getRangeAxis();
      up = Optional.empty();
    }
    whole = across.getRange();
    fixedHeight = up.filter(axis -> !axis.isAutoRange()).map(ValueAxis::getRange);
  }

  @Override
  public void draw(Graphics2D graphics, int width, int tall, Marks marks) {
    if (chart.getPlot() instanceof LivePlot plot) {
      plot.mark(marks);
    }
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, tall), info);
    area = info.getPlotInfo().getDataArea();
  }

  @Override
  public Rectangle2D area() {
    return area.getBounds2D();
  }

  @Override
  public Optional<Reading> read(double pixelX, double pixelY) {
    if (!area.contains(pixelX, pixelY)) {
      return Optional.empty();
    }
    if (chart.getPlot() instanceof LivePlot plot) {
      return plot.read(x(pixelX), y(pixelY));
    }
    return chart.getPlot() instanceof BoxChart.Rows rows
        ? rows.read(area, pixelY)
        : Optional.empty();
  }

  @Override
  public boolean isZoomed() {
    return !across.getRange().equals(whole) || height.isPresent();
  }

  /** Zooms to the stretch between two pixels. */
  public void zoomAcross(double fromPixel, double toPixel) {
    show(x(Math.min(fromPixel, toPixel)), x(Math.max(fromPixel, toPixel)));
  }

  /** Zooms to the heights between two pixels. */
  public void zoomUp(double fromPixel, double toPixel) {
    if (up.isPresent()) {
      double low = y(Math.max(fromPixel, toPixel));
      double high = y(Math.min(fromPixel, toPixel));
      if (height.isEmpty()) {
        wholeHeight = up.get().getRange();
      }
      if (high - low >= wholeHeight.getLength()) {
        setHeight(Optional.empty());
      } else if (high - low > 1e-12 * Math.abs(high)) {
        double shift =
            Math.max(0, wholeHeight.getLowerBound() - low)
                + Math.min(0, wholeHeight.getUpperBound() - high);
        setHeight(Optional.of(new Range(low + shift, high + shift)));
      }
    }
  }

  /**
   * Narrows the heights by a factor below 1, or widens them, and keeps a pixel's value in place.
   */
  public void zoomUpAbout(double pixelY, double factor) {
    if (factor < 1 || height.isPresent()) {
      zoomUp(
          pixelY - factor * (pixelY - area.getMinY()), pixelY + factor * (area.getMaxY() - pixelY));
    }
  }

  @Override
  public void zoomAbout(double pixelX, double pixelY, double factor) {
    if (factor > 1 && across.getRange().equals(whole)) {
      reset();
    } else {
      zoomAcross(
          pixelX - factor * (pixelX - area.getMinX()), pixelX + factor * (area.getMaxX() - pixelX));
    }
  }

  @Override
  public void pan(double right, double down) {
    double least =
        across.valueToJava2D(whole.getLowerBound(), area, RectangleEdge.BOTTOM) - area.getMinX();
    double most =
        across.valueToJava2D(whole.getUpperBound(), area, RectangleEdge.BOTTOM) - area.getMaxX();
    double pixels = Math.max(least, Math.min(most, right * area.getWidth()));
    if (Math.abs(pixels) > 0.5) {
      zoomAcross(area.getMinX() + pixels, area.getMaxX() + pixels);
    }
    if (down != 0 && height.isPresent()) {
      zoomUp(area.getMinY() + down * area.getHeight(), area.getMaxY() + down * area.getHeight());
    }
  }

  @Override
  public void reset() {
    setHeight(Optional.empty());
    show(whole.getLowerBound(), whole.getUpperBound());
  }

  @Override
  public void zoomAs(ChartView other) {
    if (!(other instanceof Viewport earlier)) {
      return;
    }
    if (!earlier.across.getRange().equals(earlier.whole)) {
      show(earlier.across.getLowerBound(), earlier.across.getUpperBound());
    }
    if (up.map(ValueAxis::getLabel).equals(earlier.up.map(ValueAxis::getLabel))) {
      wholeHeight =
          up.map(ValueAxis::getRange)
              .map(own -> Range.combine(own, earlier.height.orElse(own)))
              .orElse(wholeHeight);
      setHeight(earlier.height);
    }
  }

  private void show(double from, double to) {
    double low = whole.constrain(from);
    double high = whole.constrain(to);
    if (high - low > FINEST * (across instanceof LogAxis ? high : whole.getLength())) {
      across.setRange(low, high);
      if (chart.getPlot() instanceof LivePlot plot) {
        plot.refill();
      }
    }
  }

  private void setHeight(Optional<Range> range) {
    height = range;
    up.ifPresent(
        axis ->
            range
                .or(() -> fixedHeight)
                .ifPresentOrElse(axis::setRange, () -> axis.setAutoRange(true)));
  }

  private double x(double pixel) {
    return across.java2DToValue(pixel, area, RectangleEdge.BOTTOM);
  }

  private double y(double pixel) {
    return up.orElseThrow().java2DToValue(pixel, area, RectangleEdge.LEFT);
  }
}
