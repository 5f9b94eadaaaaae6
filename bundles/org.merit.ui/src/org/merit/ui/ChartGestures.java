package org.merit.ui;

import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.merit.charts.ChartView;
import org.merit.charts.Theme;
import org.merit.charts.Viewport;

/** The pointer and the keys on a chart, and what is drawn over the chart in answer to them. */
final class ChartGestures {
  private static final String RESET = "Reset Zoom";
  private static final double WHEEL_STEP = 0.7;
  private static final double PAN_STEP = 0.2;
  private static final Map<Character, Integer> ZOOMS = Map.of('+', 1, '-', -1);
  private static final Map<Integer, Point> ARROWS =
      Map.of(
          SWT.ARROW_LEFT,
          new Point(-1, 0),
          SWT.ARROW_RIGHT,
          new Point(1, 0),
          SWT.ARROW_UP,
          new Point(0, -1),
          SWT.ARROW_DOWN,
          new Point(0, 1));

  /** A drag of fewer pixels across is a click. */
  private static final int LEAST_WIDTH = 6;

  /** A drag of fewer pixels up or down was meant to be level. */
  private static final int LEAST_HEIGHT = 24;

  private final ChartCanvas canvas;
  private Optional<Point> pointer = Optional.empty();
  private Optional<Point> pressed = Optional.empty();

  /** Whether the pointer has moved a map since it was pressed. */
  private boolean dragged;

  private Rectangle resetButton = new Rectangle(0, 0, 0, 0);

  ChartGestures(ChartCanvas canvas) {
    this.canvas = canvas;
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          drag(new Point(event.x, event.y));
          point(Optional.of(new Point(event.x, event.y)));
        });
    canvas.addListener(SWT.MouseExit, event -> point(Optional.empty()));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == 1) {
            canvas.setFocus();
            dragged = false;
            pressed = Optional.of(new Point(event.x, event.y));
          }
        });
    canvas.addListener(SWT.MouseUp, event -> release(new Point(event.x, event.y)));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          Point at = new Point(event.x, event.y);
          if ((event.stateMask & SWT.MOD1) != 0) {
            wheelUp(at, Integer.signum(event.count));
          } else {
            wheel(at, Integer.signum(event.count), (event.stateMask & SWT.SHIFT) != 0);
          }
        });
    canvas.addListener(
        SWT.MouseHorizontalWheel,
        event -> wheel(new Point(event.x, event.y), Integer.signum(event.count), true));
    canvas.addListener(SWT.KeyDown, event -> key(event.keyCode, event.character));
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  void paint(GC gc, ChartView view, Theme theme) {
    gc.setForeground(colour(theme.text()));
    gc.setBackground(colour(theme.grid()));
    resetButton = new Rectangle(0, 0, 0, 0);
    if (view.isZoomed()) {
      Rectangle2D area = view.area();
      resetButton =
          box(
              gc,
              RESET,
              (int) area.getMaxX() - gc.textExtent(RESET).x - 14,
              (int) area.getMinY() + 2);
    }
    pointer.ifPresent(
        at -> {
          Optional<Rectangle> band = band(view, at);
          if (band.isPresent()) {
            gc.drawRectangle(band.get());
            gc.setBackground(colour(theme.colour(0)));
            gc.setAlpha(50);
            gc.fillRectangle(band.get());
          } else if (!resetButton.contains(at) && !dragged) {
            view.read(at.x, at.y)
                .ifPresent(reading -> tell(gc, String.join("\n", reading.lines()), at));
          }
        });
  }

  static Color colour(java.awt.Color own) {
    return new Color(own.getRed(), own.getGreen(), own.getBlue());
  }

  private void point(Optional<Point> place) {
    pointer = place;
    canvas.setCursor(
        place.filter(resetButton::contains).isPresent()
            ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
            : null);
    canvas.redraw();
  }

  /** A drag moves a map. On a chart with axes it marks the stretch to zoom to. */
  private void drag(Point to) {
    if (pressed.isEmpty()
        || canvas
            .viewport()
            .filter(view -> view.isZoomed() && !(view instanceof Viewport))
            .isEmpty()) {
      return;
    }
    Point from = pressed.get();
    if (dragged || Math.abs(to.x - from.x) + Math.abs(to.y - from.y) >= LEAST_WIDTH) {
      dragged = true;
      pressed = Optional.of(to);
      canvas.zoom(
          view ->
              view.pan(
                  (from.x - to.x) / view.area().getWidth(),
                  (from.y - to.y) / view.area().getHeight()));
    }
  }

  private void release(Point at) {
    if (pressed.isPresent() && !dragged) {
      canvas
          .viewport()
          .ifPresent(
              view -> {
                Optional<Rectangle> band = band(view, at);
                if (band.isPresent() && view instanceof Viewport axes) {
                  canvas.zoom(each -> zoomTo(axes, band.get()));
                } else if (resetButton.contains(at)) {
                  canvas.zoom(ChartView::reset);
                } else {
                  view.read(at.x, at.y).ifPresent(canvas::pick);
                }
              });
    }
    pressed = Optional.empty();
    dragged = false;
  }

  private static void zoomTo(Viewport view, Rectangle band) {
    if (band.height < (int) view.area().getHeight() - 1) {
      view.zoomUp(band.y, band.y + band.height);
    }
    view.zoomAcross(band.x, band.x + band.width);
  }

  /** Returns what a drag to a point has swept: a box, or the full height if it is about level. */
  private Optional<Rectangle> band(ChartView view, Point to) {
    Rectangle2D area = view.area();
    Rectangle inside =
        new Rectangle(
            (int) area.getX(), (int) area.getY(), (int) area.getWidth(), (int) area.getHeight());
    return pressed
        .filter(from -> view instanceof Viewport)
        .map(
            from -> {
              boolean level = Math.abs(from.y - to.y) < LEAST_HEIGHT;
              return inside.intersection(
                  new Rectangle(
                      Math.min(from.x, to.x),
                      level ? inside.y : Math.min(from.y, to.y),
                      Math.abs(from.x - to.x),
                      level ? inside.height : Math.abs(from.y - to.y)));
            })
        .filter(band -> band.width >= LEAST_WIDTH && band.height > 0);
  }

  private void wheel(Point at, int notches, boolean sideways) {
    canvas.zoom(
        view -> {
          if (sideways) {
            view.pan(-notches * PAN_STEP, 0);
          } else {
            view.zoomAbout(
                Math.max(view.area().getMinX(), Math.min(view.area().getMaxX(), at.x)),
                at.y,
                Math.pow(WHEEL_STEP, notches));
          }
        });
  }

  /** Zooms only the heights of a chart with axes. */
  private void wheelUp(Point at, int notches) {
    canvas.zoom(
        view -> {
          double y = Math.max(view.area().getMinY(), Math.min(view.area().getMaxY(), at.y));
          if (view instanceof Viewport axes) {
            axes.zoomUpAbout(y, Math.pow(WHEEL_STEP, notches));
          } else {
            view.zoomAbout(at.x, y, Math.pow(WHEEL_STEP, notches));
          }
        });
  }

  private void key(int code, char character) {
    Rectangle2D area = canvas.viewport().map(ChartView::area).orElseGet(Rectangle2D.Double::new);
    Point middle = new Point((int) area.getCenterX(), (int) area.getCenterY());
    if (code == SWT.ESC) {
      if (pressed.isEmpty()) {
        canvas.zoom(ChartView::reset);
      }
      pressed = Optional.empty();
      canvas.redraw();
    } else if (ARROWS.containsKey(code)) {
      Point way = ARROWS.getOrDefault(code, new Point(0, 0));
      canvas.zoom(view -> view.pan(way.x * PAN_STEP, way.y * PAN_STEP));
    } else if (ZOOMS.containsKey(character)) {
      wheel(middle, ZOOMS.getOrDefault(character, 0), false);
    }
  }

  /** The text stays inside the canvas, on whichever side of the pointer has room. */
  private void tell(GC gc, String text, Point at) {
    Point extent = gc.textExtent(text);
    Point size = canvas.getSize();
    int x = at.x + extent.x + 28 < size.x ? at.x + 16 : Math.max(0, at.x - extent.x - 22);
    box(gc, text, x, Math.max(0, Math.min(at.y + 12, size.y - extent.y - 6)));
  }

  private static Rectangle box(GC gc, String text, int x, int y) {
    Point extent = gc.textExtent(text);
    Rectangle box = new Rectangle(x, y, extent.x + 10, extent.y + 4);
    gc.fillRectangle(box);
    gc.drawRectangle(box);
    gc.drawText(text, x + 5, y + 2, true);
    return box;
  }
}
