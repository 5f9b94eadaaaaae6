package org.merit.fuzzy;

import java.util.List;
import org.merit.fuzzy.internal.inference.Polyline;

/** A membership function. */
public sealed interface Shape {
  /** The degree, from 0 to 1, to which {@code x} belongs to the set. */
  double membership(double x);

  /** Where the interesting part begins: the first corner, or where a curve has levelled out. */
  double from();

  /** Where the interesting part ends. */
  double to();

  /** Straight lines between corners. On a vertical edge the higher degree holds. */
  sealed interface PiecewiseLinear extends Shape {
    /** The corners from left to right. The first and last degrees continue outwards. */
    List<Point> points();

    @Override
    default double membership(double x) {
      return new Polyline(points()).applyAsDouble(x);
    }

    @Override
    default double from() {
      return points().get(0).x();
    }

    @Override
    default double to() {
      List<Point> points = points();
      return points.get(points.size() - 1).x();
    }
  }

  /** Any list of corners, as IEC 61131-7 writes a term. */
  record Points(List<Point> points) implements PiecewiseLinear {
    /** Refuses an empty or unordered list. */
    public Points {
      points = List.copyOf(points);
      Require.that(!points.isEmpty(), "no points", "at least one");
      Require.ascending("points", points.stream().mapToDouble(point -> point.x()).toArray());
    }
  }

  /** Rises from {@code left} to 1 at {@code peak} and falls to {@code right}. */
  record Triangle(double left, double peak, double right) implements PiecewiseLinear {
    /** Corners may coincide, but not change places. */
    public Triangle {
      Require.ascending("a triangle's corners", left, peak, right);
    }

    @Override
    public List<Point> points() {
      return List.of(new Point(left, 0), new Point(peak, 1), new Point(right, 0));
    }
  }

  /** Is 1 from {@code topLeft} to {@code topRight}, and 0 outside its feet. */
  record Trapezoid(double left, double topLeft, double topRight, double right)
      implements PiecewiseLinear {
    /** Corners may coincide, but not change places. */
    public Trapezoid {
      Require.ascending("a trapezoid's corners", left, topLeft, topRight, right);
    }

    @Override
    public List<Point> points() {
      return List.of(
          new Point(left, 0), new Point(topLeft, 1), new Point(topRight, 1), new Point(right, 0));
    }
  }

  /** Is 1 at one value and 0 elsewhere. */
  record Singleton(double value) implements Shape {
    /** Refuses an infinite value. */
    public Singleton {
      Require.finite(value);
    }

    @Override
    public double membership(double x) {
      return x == value ? 1 : 0;
    }

    @Override
    public double from() {
      return value;
    }

    @Override
    public double to() {
      return value;
    }
  }

  /** exp(-z² / 2), where z = (x - mean) / deviation. */
  record Gaussian(double mean, double deviation) implements Shape {
    /** The deviation must be positive. */
    public Gaussian {
      Require.finite(mean, deviation);
      Require.that(deviation > 0, "the deviation " + deviation, "a positive one");
    }

    @Override
    public double membership(double x) {
      double z = (x - mean) / deviation;
      return StrictMath.exp(-z * z / 2);
    }

    @Override
    public double from() {
      return mean - 4 * deviation;
    }

    @Override
    public double to() {
      return mean + 4 * deviation;
    }
  }

  /** The generalised bell, 1 / (1 + |(x - centre) / width| ^ (2 slope)). */
  record Bell(double centre, double width, double slope) implements Shape {
    /** Width and slope must be positive. */
    public Bell {
      Require.finite(centre, width, slope);
      Require.that(width > 0, "the width " + width, "a positive one");
      Require.that(slope > 0, "the slope " + slope, "a positive one");
    }

    @Override
    public double membership(double x) {
      return 1 / (1 + StrictMath.pow(Math.abs((x - centre) / width), 2 * slope));
    }

    @Override
    public double from() {
      return centre - 4 * width;
    }

    @Override
    public double to() {
      return centre + 4 * width;
    }
  }

  /** 1 / (1 + exp(-slope (x - centre))); a negative slope falls. */
  record Sigmoid(double centre, double slope) implements Shape {
    /** The slope must not be zero. */
    public Sigmoid {
      Require.finite(centre, slope);
      Require.that(slope != 0, "the slope 0", "a positive or a negative one");
    }

    @Override
    public double membership(double x) {
      return 1 / (1 + StrictMath.exp(-slope * (x - centre)));
    }

    @Override
    public double from() {
      return centre - 8 / Math.abs(slope);
    }

    @Override
    public double to() {
      return centre + 8 / Math.abs(slope);
    }
  }
}
