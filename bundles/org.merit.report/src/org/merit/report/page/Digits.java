package org.merit.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.merit.dispatch.Figures;

/** Numbers for tables. One that is not finite is unknown, and its cell is empty. */
public final class Digits {
  private static final MathContext THREE = new MathContext(3);

  private Digits() {}

  public static String exact(double value) {
    return Double.isFinite(value) ? Figures.exact(value) : "";
  }

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? Figures.fixed(value, decimals) : "";
  }

  /** Returns three significant digits, and never fewer than the whole part's. */
  public static String rough(double value) {
    if (!Double.isFinite(value) || Math.abs(value) >= 100) {
      return fixed(value, 0);
    }
    return value != 0 && Math.abs(value) < 1e-4
        ? String.format(Locale.ROOT, "%.1e", value)
        : new BigDecimal(value, THREE).stripTrailingZeros().toPlainString();
  }

  /** Returns a p-value; one that has underflowed is not zero. */
  public static String p(double value) {
    return value < 1e-300 ? "< 1e-300" : rough(value);
  }
}
