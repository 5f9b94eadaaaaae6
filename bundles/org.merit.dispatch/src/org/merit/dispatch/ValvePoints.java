package org.merit.dispatch;

/**
 * The ripple that steam admission valves add to a cost: {@code |e sin(f (origin - P))|} (Walters
 * and Sheble 1993). It is zero at each valve point and a concave arch between two.
 *
 * <p>The sine is a polynomial of our own: {@link Math#sin} may differ between machines, and {@link
 * StrictMath#sin} is several times slower.
 *
 * @param amplitude e, in $/h; its sign does not matter
 * @param frequency f, in radians per MW; its sign does not matter
 * @param originMw a valve point, by convention the minimum output of the unit or fuel
 */
public record ValvePoints(double amplitude, double frequency, double originMw) {
  public static final ValvePoints NONE = new ValvePoints(0, 0, 0);

  public ValvePoints {
    if (!Double.isFinite(amplitude + frequency + originMw)) {
      throw new IllegalArgumentException("Valve-point coefficients must be finite");
    }
    amplitude = Math.abs(amplitude);
    frequency = Math.abs(frequency);
  }

  public boolean isPresent() {
    return amplitude != 0 && frequency != 0;
  }

  /** Returns the distance between two valve points. */
  public double spacingMw() {
    return Math.PI / frequency;
  }

  /** Returns the ripple in $/h. */
  public double at(double outputMw) {
    if (amplitude == 0) {
      return 0;
    }
    double arches = arches(outputMw);
    return amplitude * sine(Math.abs(arches - Math.rint(arches)) * Math.PI);
  }

  /**
   * Returns the ripple's slope on the arch that holds {@code sideMw}, since a valve point has two.
   */
  public double slope(double outputMw, double sideMw) {
    if (amplitude == 0) {
      return 0;
    }
    double fromCrest = Math.floor(arches(sideMw)) + 0.5 - arches(outputMw);
    return amplitude * frequency * sine(fromCrest * Math.PI);
  }

  /** Returns the ripple's second derivative between valve points; it is never positive. */
  public double curvature(double outputMw) {
    return -frequency * frequency * at(outputMw);
  }

  private double arches(double outputMw) {
    return (outputMw - originMw) * frequency * (1 / Math.PI);
  }

  /** Taylor's series to the 21st power: good to rounding on [-pi/2, pi/2]. */
  private static double sine(double x) {
    double s = x * x;
    double high =
        1 / 6227020800.0
            + s
                * (-1 / 1307674368000.0
                    + s
                        * (1 / 355687428096000.0
                            + s * (-1 / 121645100408832000.0 + s * (1 / 51090942171709440000.0))));
    double low =
        -1 / 6.0 + s * (1 / 120.0 + s * (-1 / 5040.0 + s * (1 / 362880.0 + s * (-1 / 39916800.0))));
    double s2 = s * s;
    return x + x * s * (low + s2 * s2 * s * high);
  }
}
