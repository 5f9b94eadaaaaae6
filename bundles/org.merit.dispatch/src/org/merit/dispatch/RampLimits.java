package org.merit.dispatch;

import java.util.OptionalDouble;

/**
 * How far a unit's output may move from one period to the next.
 *
 * @param previousMw the output before the first period; without it the first period is free
 * @param upMw the largest rise; infinite for no limit
 * @param downMw the largest fall; infinite for no limit
 */
public record RampLimits(OptionalDouble previousMw, double upMw, double downMw) {
  public static final RampLimits NONE =
      new RampLimits(OptionalDouble.empty(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public RampLimits {
    if (!(upMw >= 0 && downMw >= 0 && Double.isFinite(previousMw.orElse(0)))) {
      throw new IllegalArgumentException(
          "Ramp limits must not be negative, and the previous output must be finite");
    }
  }

  /** Returns limits that hold from a known previous output. */
  public static RampLimits from(double previousMw, double upMw, double downMw) {
    return new RampLimits(OptionalDouble.of(previousMw), upMw, downMw);
  }

  /** Returns the lowest output that the first period can reach. */
  public double floorMw() {
    return previousMw.isPresent() ? previousMw.getAsDouble() - downMw : Double.NEGATIVE_INFINITY;
  }

  /** Returns the highest output that the first period can reach. */
  public double ceilingMw() {
    return previousMw.isPresent() ? previousMw.getAsDouble() + upMw : Double.POSITIVE_INFINITY;
  }

  /** Tells whether there is a limit in either direction. */
  public boolean isLimited() {
    return Double.isFinite(upMw) || Double.isFinite(downMw);
  }
}
