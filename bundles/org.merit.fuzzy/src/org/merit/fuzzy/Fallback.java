package org.merit.fuzzy;

/**
 * What an output is when no rule fires.
 *
 * @param value the default, or NaN for none
 * @param keepsLast whether the last result, once there is one, takes the default's place
 */
public record Fallback(double value, boolean keepsLast) {
  /** No default: the output is NaN. */
  public static final Fallback NONE = new Fallback(Double.NaN, false);

  /** Refuses an infinite default. */
  public Fallback {
    if (!Double.isNaN(value)) {
      Require.finite(value);
    }
  }
}
