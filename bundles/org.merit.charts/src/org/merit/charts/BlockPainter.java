package org.merit.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** Paints a merit order's blocks. Those narrower than a pixel are painted together. */
final class BlockPainter {
  /** A block at no cost, or without one, still shows as a strip of this share of the height. */
  private static final double STRIP = 0.035;

  private static final int WIDE = 4;

  private final MeritOrder order;
  private final LivePlot plot;
  private final Color[] colours;
  private final Theme theme;

  BlockPainter(MeritOrder order, LivePlot plot, Color[] colours, Theme theme) {
    this.order = order;
    this.plot = plot;
    this.colours = colours;
    this.theme = theme;
  }

  void paint(Graphics2D graphics, Rectangle2D area) {
    AffineTransform pixels = plot.toPixels(area);
    double pixelMw = 1 / pixels.getScaleX();
    List<Block> blocks = order.blocks();
    int first = order.blockAt(plot.getDomainAxis().getLowerBound()).orElse(0);
    double fromMw = order.startMw(first);
    for (int k = first; k < blocks.size() && fromMw < plot.getDomainAxis().getUpperBound(); k++) {
      double toMw = order.startMw(k + 1);
      Block block = blocks.get(k);
      if (toMw - fromMw >= 1.5 * pixelMw || isLastBeforeAStep(k, pixelMw)) {
        boolean wide = block.widthMw() >= WIDE * pixelMw;
        // Thin blocks overlap a little, or the background would show through between them.
        Shape shape =
            pixels.createTransformedShape(shape(block, fromMw - (wide ? 0 : pixelMw), toMw));
        graphics.setPaint(colour(block));
        graphics.fill(shape);
        if (wide) {
          frame(graphics, block, shape, area);
        }
        fromMw = toMw;
      }
    }
  }

  /** Returns the outline of a unit's blocks, in MW and $/MWh. */
  Shape outline(String name) {
    Path2D path = new Path2D.Double();
    for (int k = 0; k < order.blocks().size(); k++) {
      Block block = order.blocks().get(k);
      if (block.unit() != Block.NO_UNIT
          && order.problem().units().get(block.unit()).name().equals(name)) {
        path.append(shape(block, order.startMw(k), order.startMw(k + 1)), false);
      }
    }
    return path;
  }

  private boolean isLastBeforeAStep(int k, double pixelMw) {
    List<Block> blocks = order.blocks();
    return k + 1 == blocks.size()
        || blocks.get(k + 1).use() != blocks.get(k).use()
        || blocks.get(k + 1).widthMw() >= WIDE * pixelMw;
  }

  private Shape shape(Block block, double fromMw, double toMw) {
    double strip = STRIP * plot.getRangeAxis().getRange().getLength();
    // The strip hangs below the top, so that the top stays at the true cost.
    boolean flat = Math.max(Math.abs(block.fromPrice()), Math.abs(block.toPrice())) < strip;
    double base = flat ? Math.min(block.fromPrice(), block.toPrice()) - strip : 0;
    Path2D path = new Path2D.Double();
    path.moveTo(fromMw, base);
    path.lineTo(fromMw, block.fromPrice());
    path.lineTo(toMw, block.toPrice());
    path.lineTo(toMw, base);
    path.closePath();
    return path;
  }

  private Color colour(Block block) {
    Color own =
        switch (block.use()) {
          case SHED -> Look.ALARM;
          case DISCHARGE -> KindColours.ofStores(theme);
          default -> colours[block.unit()];
        };
    return block.use() == Block.Use.SPARE ? theme.tint(own, 0.45) : own;
  }

  /** Sets a block off from its neighbours, and names it if there is room. */
  private void frame(Graphics2D graphics, Block block, Shape shape, Rectangle2D area) {
    graphics.setPaint(theme.background());
    graphics.setStroke(new BasicStroke(0.6f));
    graphics.draw(shape);
    Rectangle2D box = shape.getBounds2D().createIntersection(area);
    String name =
        switch (block.use()) {
          case SHED -> "Shed";
          case DISCHARGE -> "Stores";
          default -> Look.label(order.problem().units().get(block.unit()).name());
        };
    graphics.setFont(Look.SMALL);
    int length = graphics.getFontMetrics().stringWidth(name);
    Color fill = colour(block);
    graphics.setPaint(
        3 * fill.getRed() + 6 * fill.getGreen() + fill.getBlue() > 1400
            ? Color.BLACK
            : Color.WHITE);
    if (box.getWidth() > length + 2 && box.getHeight() > 16) {
      TextUtils.drawAlignedString(
          name,
          graphics,
          (float) box.getCenterX(),
          (float) box.getMaxY() - 2,
          TextAnchor.BOTTOM_CENTER);
    } else if (box.getWidth() > 11 && box.getHeight() > length + 8) {
      TextUtils.drawRotatedString(
          name,
          graphics,
          (float) box.getCenterX(),
          (float) box.getMaxY() - 3,
          TextAnchor.CENTER_LEFT,
          -Math.PI / 2,
          TextAnchor.CENTER_LEFT);
    }
  }
}
