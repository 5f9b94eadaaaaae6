package org.merit.dispatch;

/** A closed range of outputs in MW; it may be a single point. */
public record Interval(double fromMw, double toMw) {
  public Interval {
    if (!(fromMw <= toMw)) { // also refuses NaN
      throw new IllegalArgumentException("Range " + fromMw + " to " + toMw + " MW is reversed");
    }
  }

  /** Returns the output in this range that is nearest to the given one. */
  public double clamp(double outputMw) {
    return Math.min(Math.max(outputMw, fromMw), toMw);
  }

  public double widthMw() {
    return toMw - fromMw;
  }
}
