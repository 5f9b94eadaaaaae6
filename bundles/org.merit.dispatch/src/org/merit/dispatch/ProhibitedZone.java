package org.merit.dispatch;

/** Outputs that a unit may not hold, in MW. The edges themselves are allowed (Gaing 2003). */
public record ProhibitedZone(double fromMw, double toMw) {
  public ProhibitedZone {
    if (!(fromMw < toMw)) { // also refuses NaN
      throw new IllegalArgumentException(
          "Zone " + fromMw + " to " + toMw + " MW must start below its end");
    }
  }

  /** Returns how far inside this zone an output lies, from the nearer edge; 0 outside it. */
  public double depthMw(double outputMw) {
    return Math.max(0, Math.min(outputMw - fromMw, toMw - outputMw));
  }
}
