package org.merit.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Paints the rows of the on/off chart. Rows that are thinner than a pixel or two are painted
 * together.
 */
record OnOffPainter(List<OnOffRow> rows, LivePlot plot, Theme theme) {
  /** The shades from off to on. Few of them make long bars, and so a small SVG. */
  static final int SHADES = 5;

  private static final double THINNEST = 2;

  /** From this many pixels a row has a gap on either side. */
  private static final double ROOMY = 6;

  /**
   * Returns 0 only for what is off throughout, and {@link #SHADES} only for what is on throughout.
   */
  static int shade(int on, int all) {
    return on == all ? SHADES : (int) Math.ceil((SHADES - 1.0) * on / all);
  }

  void paint(Graphics2D graphics, Rectangle2D area, Window window) {
    AffineTransform pixels = plot.toPixels(area);
    double rowPixels = -pixels.getScaleY();
    int most = (int) Math.ceil(THINNEST / rowPixels);
    double gap = rowPixels >= ROOMY ? 0.1 : 0;
    Window sight = Window.of(plot.getRangeAxis().getRange(), rows.size());
    Map<Color, Path2D> bars = new LinkedHashMap<>();
    int from = sight.from();
    while (from < sight.to()) {
      int to = from + 1;
      Color colour = rows.get(from).colour();
      while (to < Math.min(sight.to(), from + most) && rows.get(to).colour().equals(colour)) {
        to++;
      }
      int[] shades = shades(rows.subList(from, to), window);
      int first = 0;
      for (int step = 1; step <= shades.length; step++) {
        if (step == shades.length || shades[step] != shades[first]) {
          double left = window.from() + first * window.span();
          double right = Math.min(window.to(), window.from() + step * window.span());
          Rectangle2D bar =
              new Rectangle2D.Double(
                  left + 0.5, from + 0.5 + gap, right - left, to - from - 2 * gap);
          add(bars, colour, shades[first], pixels.createTransformedShape(bar).getBounds2D());
          first = step;
        }
      }
      from = to;
    }
    bars.forEach(
        (colour, path) -> {
          graphics.setPaint(colour);
          graphics.fill(path);
        });
  }

  /** Bars end on whole pixels, or the background would show through between them. */
  private void add(Map<Color, Path2D> bars, Color colour, int shade, Rectangle2D bar) {
    if (shade > 0) {
      double x = Math.rint(bar.getMinX());
      double y = Math.rint(bar.getMinY());
      bars.computeIfAbsent(
              theme.tint(colour, shade == SHADES ? 1 : 0.1 + 0.7 * shade / SHADES),
              key -> new Path2D.Double())
          .append(
              new Rectangle2D.Double(
                  x,
                  y,
                  Math.max(1, Math.rint(bar.getMaxX()) - x),
                  Math.max(1, Math.rint(bar.getMaxY()) - y)),
              false);
    }
  }

  private static int[] shades(List<OnOffRow> together, Window window) {
    return IntStream.iterate(
            window.from(), period -> period < window.to(), period -> period + window.span())
        .mapToObj(window::stepAt)
        .mapToInt(
            step ->
                shade(
                    together.stream().mapToInt(row -> row.periodsOn(step)).sum(),
                    together.size() * step.count()))
        .toArray();
  }
}
