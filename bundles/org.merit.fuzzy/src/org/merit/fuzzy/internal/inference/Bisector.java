package org.merit.fuzzy.internal.inference;

/** The vertical line that halves the area under an outline. */
final class Bisector implements Defuzzification, Outline.Pen {
  /** Halves that differ by less than this fraction are equal but for rounding. */
  private static final double TIE = 1e-12;

  private final Outline outline;
  private double area;
  private double half;
  private double earliest;
  private double latest;

  Bisector(Outline outline) {
    this.outline = outline;
  }

  @Override
  public double crisp(double[] levels) {
    sweep(levels, Double.POSITIVE_INFINITY);
    if (area > 0) {
      sweep(levels, area / 2);
    }
    // The two differ only across a gap, anywhere in which the halves are equal.
    return (earliest + latest) / 2;
  }

  private void sweep(double[] levels, double target) {
    area = 0;
    half = target;
    earliest = Double.NaN;
    latest = Double.NaN;
    outline.trace(levels, this);
  }

  @Override
  public void segment(double x0, double y0, double x1, double y1) {
    double added = (x1 - x0) * (y0 + y1) / 2;
    double early = half * (1 - TIE) - area;
    double late = half * (1 + TIE) - area;
    if (added > 0 && Double.isNaN(earliest) && early <= added) {
      earliest = x0 + (x1 - x0) * reach((half - area) / added, y0 / (y0 + y1));
    }
    if (added > 0 && Double.isNaN(latest) && late <= added) {
      latest = x0 + (x1 - x0) * reach((half - area) / added, y0 / (y0 + y1));
    }
    area += added;
  }

  /** How far into a trapezoid a share of its area lies, given its left side's share of both. */
  private static double reach(double share, double side) {
    if (share <= TIE || share >= 1 - TIE) {
      return share <= TIE ? 0 : 1;
    }
    return share / (side + Math.sqrt(side * side + (1 - 2 * side) * share));
  }
}
