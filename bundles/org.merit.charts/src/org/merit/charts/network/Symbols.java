package org.merit.charts.network;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.merit.charts.Theme;

/** The look of each thing in a diagram, which its legend shares. */
record Symbols(Graphics2D graphics, Theme theme) {
  /** The radius of the badge on a critical line. */
  static final double BADGE = 5.5;

  /** Returns a square for a bus with units, and a circle for any other. */
  static Shape bus(Point2D at, double radius, boolean hasUnits) {
    double x = at.getX() - radius;
    double y = at.getY() - radius;
    return hasUnits
        ? new Rectangle2D.Double(x, y, 2 * radius, 2 * radius)
        : new Ellipse2D.Double(x, y, 2 * radius, 2 * radius);
  }

  /** Returns the triangle that hangs under a bus with a load. */
  static Shape load(Point2D bus, double radius, double size) {
    return triangle(
        bus.getX(), bus.getY() + radius + 1 + size / 2, Math.PI / 2, size / 2, 0.55 * size);
  }

  /** Returns the diamond that stands on the upper left of a bus with a store. */
  static Shape store(Point2D bus, double radius, double size) {
    double x = bus.getX() - radius - size / 2;
    double y = bus.getY() - radius - size / 2;
    return AffineTransform.getRotateInstance(Math.PI / 4, x, y)
        .createTransformedShape(new Rectangle2D.Double(x - size / 2, y - size / 2, size, size));
  }

  /** Returns a triangle that points in a direction, given half its length and half its base. */
  static Shape triangle(double x, double y, double angle, double along, double aside) {
    Path2D path = new Path2D.Double();
    path.moveTo(along, 0);
    path.lineTo(-along, aside);
    path.lineTo(-along, -aside);
    path.closePath();
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.rotate(angle);
    return path.createTransformedShape(place);
  }

  Color colour(Loading loading) {
    return switch (loading) {
      case OUT, UNKNOWN -> theme.tint(theme.text(), 0.55);
      case LIGHT -> theme.tint(theme.text(), 0.38);
      case MEDIUM -> new Color(theme.isDark() ? 0xc9a55c : 0xd9a441);
      case HEAVY -> new Color(theme.isDark() ? 0xf58b3a : 0xe8710a);
      case BINDING -> new Color(theme.isDark() ? 0xff5c4d : 0xd1261c);
      case OVERLOADED -> new Color(theme.isDark() ? 0xff5cd6 : 0xc4009a);
    };
  }

  /** A critical line stays broad however far out the view is. */
  static float width(Loading loading, double weight) {
    return (float)
        switch (loading) {
          case OUT, UNKNOWN -> 1.2 * weight;
          case LIGHT -> 1.6 * weight;
          case MEDIUM -> 2.4 * weight;
          case HEAVY -> 3.2 * weight;
          case BINDING, OVERLOADED -> 4.4 * Math.max(0.7, weight);
        };
  }

  /**
   * Draws lines or links. The critical have a dark edge, links are dashed, and the unused dotted.
   */
  void spans(Shape ways, Loading loading, boolean links, double weight) {
    float width = width(loading, weight);
    float dash = (float) (5 + 5 * weight);
    if (loading.isCritical()) {
      stroke(
          ways, theme.text(), links ? Theme.dashed(width + 2, dash, dash / 2) : solid(width + 2));
    }
    Stroke plain =
        loading == Loading.OUT ? Theme.dashed(Math.max(1, width), 1.5f, 3.5f) : solid(width);
    stroke(ways, colour(loading), links ? Theme.dashed(width + 0.5f, dash, dash / 2) : plain);
  }

  /** Draws the badge of a critical line: a bar at its limit, and a cross beyond it. */
  void badge(Point2D at, Loading loading) {
    double x = at.getX();
    double y = at.getY();
    fill(bus(at, BADGE, false), colour(loading), 1);
    Path2D sign = new Path2D.Double();
    double slant = loading == Loading.OVERLOADED ? 2.6 : 0;
    double half = loading == Loading.OVERLOADED ? 2.6 : 3.3;
    for (double side : new double[] {slant, -slant}) {
      sign.moveTo(x - half, y - side);
      sign.lineTo(x + half, y + side);
    }
    stroke(sign, theme.background(), solid(1.8f));
  }

  /** Fills shapes, with an edge of some width in the colour of text. */
  void fill(Shape shape, Color colour, double edge) {
    graphics.setColor(colour);
    graphics.fill(shape);
    if (edge > 0) {
      stroke(shape, theme.text(), solid((float) edge));
    }
  }

  void stroke(Shape shape, Color colour, Stroke stroke) {
    graphics.setColor(colour);
    graphics.setStroke(stroke);
    graphics.draw(shape);
  }

  /** The colour of a bus whose price tells nothing. */
  Color plain() {
    return theme.faint();
  }

  Color loadColour() {
    return theme.tint(theme.text(), 0.75);
  }

  static Stroke solid(float width) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
  }
}
