package org.merit.dispatch;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers for people, the same in every locale. */
public final class Figures {
  private Figures() {}

  /**
   * Returns a value to at most four decimals, without trailing zeros; a tiny one keeps two digits.
   */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value != 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e15)) {
      return String.format(Locale.ROOT, "%.1e", value);
    }
    return plain(BigDecimal.valueOf(value).setScale(4, RoundingMode.HALF_EVEN));
  }

  /** Returns a power with its unit, such as "65 MW". */
  public static String mw(double valueMw) {
    return brief(valueMw) + " MW";
  }

  /** Returns a value to a fixed number of decimals, and never a negative zero. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : Double.toString(value);
  }

  /** Returns text that reads back as the same double, such as "455" or "0.000299". */
  public static String exact(double value) {
    double size = Math.abs(value);
    return value == 0 || (size >= 1e-7 && size < 1e15)
        ? plain(BigDecimal.valueOf(value))
        : Double.toString(value);
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
