package org.merit.charts;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * Units side by side or above each other, the first at 1, with as many of their names as there is
 * room for.
 */
@NonNullByDefault({})
final class UnitAxis extends LinearAxis {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_NAME = 14;

  /** About what the vertical axis takes of the plot's width, in pixels. */
  private static final int BESIDE = 70;

  private final String[] names;

  UnitAxis(String title, List<String> units, Theme theme) {
    super(title.isEmpty() ? null : title);
    names = units.stream().map(name -> Look.label(name, LONGEST_NAME)).toArray(String[]::new);
    Axes.dress(this, theme);
    setRange(0.4, names.length + 0.6);
  }

  /** Returns the unit at a place on the axis, counted from 0. */
  static OptionalInt at(double x, int units) {
    int index = (int) Math.round(x) - 1;
    return index >= 0 && index < units ? OptionalInt.of(index) : OptionalInt.empty();
  }

  /**
   * Returns a frame around the unit at an index, from the plot's bottom to its top; none for -1.
   */
  static @NonNull Shape column(XYPlot plot, int index, double halfWidth) {
    ValueAxis up = plot.getRangeAxis();
    return index < 0
        ? new Path2D.Double()
        : new Rectangle2D.Double(
            index + 1 - halfWidth, up.getLowerBound(), 2 * halfWidth, up.getRange().getLength());
  }

  @Override
  public AxisSpace reserveSpace(
      Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
    if (RectangleEdge.isTopOrBottom(edge)) {
      setVerticalTickLabels(
          (widest(graphics) + 3) * getRange().getLength() > area.getWidth() - BESIDE);
    } else {
      // Which names are drawn is known only once the room is shared out, so any must fit.
      setFixedDimension(widest(graphics) + 8);
    }
    return super.reserveSpace(graphics, plot, area, edge, space);
  }

  @Override
  protected List<ValueTick> refreshTicksHorizontal(
      Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
    boolean upright = isVerticalTickLabels();
    int line = graphics.getFontMetrics(getTickLabelFont()).getHeight();
    int step =
        upright ? (int) Math.ceil(getRange().getLength() * line / Math.max(1, area.getWidth())) : 1;
    TextAnchor anchor = upright ? TextAnchor.CENTER_RIGHT : TextAnchor.TOP_CENTER;
    return inSight()
        .filter(k -> (k - 1) % step == 0)
        .<ValueTick>mapToObj(
            k -> new NumberTick(k, names[k - 1], anchor, anchor, upright ? -Math.PI / 2 : 0))
        .toList();
  }

  @Override
  protected List<ValueTick> refreshTicksVertical(
      Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
    int line = getTickLabelFont().getSize();
    int step = (int) Math.ceil(getRange().getLength() * line / Math.max(1, area.getHeight()));
    TextAnchor anchor = TextAnchor.CENTER_RIGHT;
    return inSight()
        .filter(k -> (k - 1) % step == 0)
        .<ValueTick>mapToObj(k -> new NumberTick(k, names[k - 1], anchor, anchor, 0))
        .toList();
  }

  private int widest(Graphics2D graphics) {
    FontMetrics font = graphics.getFontMetrics(getTickLabelFont());
    return inSight().map(k -> font.stringWidth(names[k - 1])).max().orElse(0);
  }

  private IntStream inSight() {
    return IntStream.rangeClosed(
        Math.max(1, (int) Math.ceil(getLowerBound())),
        Math.min(names.length, (int) getUpperBound()));
  }
}
