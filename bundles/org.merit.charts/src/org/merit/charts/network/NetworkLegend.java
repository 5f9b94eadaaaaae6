package org.merit.charts.network;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.merit.charts.KindColours;
import org.merit.charts.Look;

/**
 * The key to a diagram, on its right or under it, whichever takes less room. It lists only what is
 * in the diagram.
 */
final class NetworkLegend {
  private static final int ROW = 14;
  private static final int ICON = 26;
  private static final int BAR_ROWS = 3;

  /** A text, and what is drawn before it about the point that is given. */
  private record Key(String text, Consumer<Point2D> icon) {}

  private final NetworkState state;
  private final Symbols symbols;
  private final List<Key> keys = new ArrayList<>();

  NetworkLegend(NetworkState state, Symbols symbols) {
    this.state = state;
    this.symbols = symbols;
    prices();
    spans();
    buses();
  }

  /** Draws the key, unless it would crowd out the diagram, and returns the room that is left. */
  Rectangle2D paint(Rectangle2D area) {
    symbols.graphics().setFont(Look.SMALL);
    FontMetrics font = symbols.graphics().getFontMetrics();
    int column =
        ICON + 6 + keys.stream().mapToInt(key -> font.stringWidth(key.text)).max().orElse(0);
    int abreast = Math.max(1, (int) area.getWidth() / column);
    // The colour bar may follow one key, and must stay in one column.
    int rowsBelow = Math.max(BAR_ROWS + 1, (keys.size() + abreast - 1) / abreast);
    if (rowsBelow * ROW / area.getHeight() < Math.min(0.3, column / area.getWidth())) {
      double top = area.getMaxY() - rowsBelow * ROW;
      draw(new Point2D.Double(area.getX(), top), rowsBelow, abreast, column);
      return new Rectangle2D.Double(
          area.getX(), area.getY(), area.getWidth(), top - area.getY() - 4);
    }
    int rows = Math.max(2 * BAR_ROWS, (int) area.getHeight() / ROW);
    // What comes last matters least, and is left out of a small diagram.
    int columns =
        Math.min((keys.size() + rows - 1) / rows, (int) (0.42 * area.getWidth() / column));
    double left = area.getMaxX() - columns * column;
    draw(new Point2D.Double(left, area.getY()), rows, columns, column);
    return new Rectangle2D.Double(
        area.getX(), area.getY(), left - area.getX() - 4, area.getHeight());
  }

  private void draw(Point2D corner, int rows, int columns, int columnWidth) {
    Graphics2D graphics = symbols.graphics();
    for (int k = 0; k < Math.min(keys.size(), columns * rows); k++) {
      Point2D at =
          new Point2D.Double(
              Math.rint(corner.getX() + k / rows * columnWidth + ICON / 2.0),
              Math.rint(corner.getY() + (k % rows + 0.5) * ROW));
      keys.get(k).icon.accept(at);
      graphics.setColor(symbols.theme().text());
      graphics.drawString(
          keys.get(k).text, Math.round(at.getX() + ICON / 2.0), Math.round(at.getY() + 4));
    }
  }

  private void prices() {
    PriceScale scale = PriceScale.of(state.prices());
    if (!scale.varies()) {
      return;
    }
    if (scale.most() > scale.high()) {
      bus(
          "up to " + NetworkWords.price(scale.most()),
          scale.colour(scale.most()).orElseThrow(),
          false);
    }
    for (int row = 0; row < BAR_ROWS; row++) {
      int own = row;
      double price = scale.high() - (scale.high() - scale.low()) * row / (BAR_ROWS - 1);
      keys.add(new Key(NetworkWords.price(price) + (row == 0 ? " $/MWh" : ""), at -> bar(at, own)));
    }
    if (scale.least() < scale.low()) {
      bus(
          "down to " + NetworkWords.price(scale.least()),
          scale.colour(scale.least()).orElseThrow(),
          false);
    }
    if (Arrays.stream(state.prices()).anyMatch(Double::isNaN)) {
      bus("No price", symbols.plain(), false);
    }
  }

  /** Draws one row of the colour bar, whose middle has the colour of that row's price. */
  private void bar(Point2D at, int row) {
    for (int step = -ROW / 2; step < ROW / 2; step += 2) {
      double share = 1 - (row + (step + 1.0) / ROW) / (BAR_ROWS - 1);
      if (share > -0.15 && share < 1.15) {
        symbols.fill(
            new Rectangle2D.Double(at.getX() - 6, at.getY() + step, 12, 2),
            PriceScale.shade(Math.max(0, Math.min(1, share))),
            0);
      }
    }
  }

  private void spans() {
    IntStream.range(0, state.spans())
        .mapToObj(state::loading)
        .filter(loading -> loading != Loading.UNKNOWN || state.flows().isPresent())
        .distinct()
        .sorted(Comparator.reverseOrder())
        .forEach(loading -> span(loading.label(), loading, false));
    if (!state.network().links().isEmpty()) {
      span("Link", Loading.UNKNOWN, true);
    }
  }

  private void buses() {
    if (IntStream.range(0, state.buses()).anyMatch(bus -> state.shedMw(bus) > 0)) {
      load("Load shed", Look.ALARM);
    }
    bus("Bus with units", symbols.plain(), true);
    if (state.hasStores()) {
      keys.add(
          new Key(
              "Store",
              at ->
                  symbols.fill(
                      Symbols.store(at, -3.5, 7), KindColours.ofStores(symbols.theme()), 0.7)));
    }
    load("Load", symbols.loadColour());
  }

  private void span(String text, Loading loading, boolean link) {
    keys.add(
        new Key(
            text,
            at -> {
              symbols.spans(
                  new Line2D.Double(at.getX() - 10, at.getY(), at.getX() + 10, at.getY()),
                  loading,
                  link,
                  0.8);
              if (loading.isCritical()) {
                symbols.badge(at, loading);
              }
            }));
  }

  private void bus(String text, Color colour, boolean hasUnits) {
    keys.add(new Key(text, at -> symbols.fill(Symbols.bus(at, 4.5, hasUnits), colour, 0.9)));
  }

  private void load(String text, Color colour) {
    keys.add(new Key(text, at -> symbols.fill(Symbols.load(at, -4.5, 7), colour, 0)));
  }
}
