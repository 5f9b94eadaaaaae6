package org.merit.formats.systems;

import java.util.Arrays;
import java.util.Optional;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.matrix.TimeSeries;

/** Puts a value for each period into the model in its shortest form. */
public final class SystemSeries {
  private SystemSeries() {}

  /** Returns one number if all periods have the same, and else a list. */
  public static TimeSeries of(double[] values) {
    return isSteady(values) ? TimeSeries.of(values[0]) : TimeSeries.ofList(values);
  }

  /** As {@link #of}, but nothing if every value is 0. */
  public static Optional<TimeSeries> unlessZero(double[] values) {
    return isSteady(values) && values[0] == 0 ? Optional.empty() : Optional.of(of(values));
  }

  public static double[] steady(double value, int periods) {
    double[] values = new double[periods];
    Arrays.fill(values, value);
    return values;
  }

  public static boolean isSteady(double[] values) {
    return least(values) == most(values);
  }

  public static double least(double[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }

  public static double most(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  /** Multiplies each value. No product is -0, which would be written with its sign. */
  public static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor + 0.0).toArray();
  }

  /**
   * Gives a unit its limits: pmin and pmax, and where they vary the required and available output.
   *
   * @param capacityMw its pmax if the most output varies and stays below this
   */
  public static void limit(
      GeneratingUnit unit, double[] leastMw, double[] mostMw, double capacityMw) {
    unit.setPmin(least(leastMw));
    unit.setPmax(isSteady(mostMw) ? mostMw[0] : Math.max(capacityMw, most(mostMw)));
    if (!isSteady(leastMw)) {
      unit.setRequired(TimeSeries.ofList(leastMw));
    }
    if (!isSteady(mostMw)) {
      unit.setAvailable(TimeSeries.ofList(mostMw));
    }
  }
}
