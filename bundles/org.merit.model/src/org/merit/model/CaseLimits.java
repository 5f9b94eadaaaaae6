package org.merit.model;

/** The largest case that Merit accepts. */
public final class CaseLimits {
  public static final int UNITS = 100_000;
  public static final int UNITS_WITH_B_MATRIX = 2_000;

  /** The hours of a leap year. */
  public static final int PERIODS = 8_784;

  private CaseLimits() {}
}
