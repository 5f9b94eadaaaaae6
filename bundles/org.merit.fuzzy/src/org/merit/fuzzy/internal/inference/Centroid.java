package org.merit.fuzzy.internal.inference;

import org.merit.fuzzy.Defuzzifier;

/** The centre of gravity of an outline. */
final class Centroid implements Defuzzification, Outline.Pen {
  private final Outline outline;
  private final boolean singletons;
  private final boolean averages;
  private double mass;
  private double moment;

  /** Singletons weigh as much as they are high; anything else, as much as its area. */
  Centroid(Outline outline, Defuzzifier method) {
    this.outline = outline;
    singletons = method.isWeighted();
    averages = method != Defuzzifier.WSUM;
  }

  @Override
  public double crisp(double[] levels) {
    mass = 0;
    moment = 0;
    outline.trace(levels, this);
    if (mass > 0) {
      return averages ? moment / mass : moment;
    }
    return Double.NaN;
  }

  @Override
  public void segment(double x0, double y0, double x1, double y1) {
    if (singletons) {
      mass += y0;
      moment += x0 * y0;
    } else {
      double width = x1 - x0;
      double area = width * (y0 + y1) / 2;
      mass += area;
      moment += x0 * area + width * width * (y0 + 2 * y1) / 6;
    }
  }
}
