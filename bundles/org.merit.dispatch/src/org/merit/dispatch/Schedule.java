package org.merit.dispatch;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The output of every unit in every period, in MW and in unit order, and any other series that a
 * solver has decided. Immutable, and unaudited.
 */
public final class Schedule {
  private final double[][] outputsMw;

  /** By quantity, period and index. A quantity that is absent has no periods. */
  private final double[][][] series;

  private Schedule(double[][] outputsMw) {
    this.outputsMw = outputsMw;
    series = new double[Quantity.values().length][0][];
    series[Quantity.OUTPUT.ordinal()] = outputsMw;
  }

  private Schedule(double[][][] series) {
    this.series = series;
    outputsMw = series[Quantity.OUTPUT.ordinal()];
  }

  /** Returns a schedule of one period. */
  public static Schedule ofMw(double... outputsMw) {
    return new Schedule(new double[][] {outputsMw.clone()});
  }

  /** Returns a schedule with a row of outputs for each period. */
  public static Schedule ofPeriods(double[][] outputsMw) {
    return new Schedule(copy(outputsMw));
  }

  /** Returns a schedule from one array that holds a period after another. */
  public static Schedule ofHours(int units, double[] outputsMw) {
    double[][] rows = new double[outputsMw.length / units][];
    for (int period = 0; period < rows.length; period++) {
      rows[period] = Arrays.copyOfRange(outputsMw, period * units, (period + 1) * units);
    }
    return new Schedule(rows);
  }

  /** Returns the schedules one after another. They must have the same units and series. */
  public static Schedule join(List<Schedule> parts) {
    double[][][] joined = new double[Quantity.values().length][][];
    for (int k = 0; k < joined.length; k++) {
      int quantity = k;
      joined[k] =
          parts.stream()
              .flatMap(part -> Arrays.stream(part.series[quantity]))
              .toArray(double[][]::new);
    }
    return new Schedule(joined);
  }

  /** Returns this schedule with a series, given as a row of values for each period. */
  public Schedule with(Quantity quantity, double[][] values) {
    if (values.length != periods()) {
      throw new IllegalArgumentException("A series needs a row for each of the schedule's periods");
    }
    double[][][] more = series.clone();
    more[quantity.ordinal()] = copy(values);
    return new Schedule(more);
  }

  /** Returns this schedule with a series of another, if that has it. */
  public Schedule with(Quantity quantity, Schedule other) {
    return other.has(quantity) ? with(quantity, other.series[quantity.ordinal()]) : this;
  }

  /** Returns the periods from {@code from} up to {@code to}. */
  public Schedule part(int from, int to) {
    double[][][] cut = series.clone();
    Arrays.setAll(
        cut, k -> series[k].length == 0 ? series[k] : Arrays.copyOfRange(series[k], from, to));
    return new Schedule(cut);
  }

  public boolean has(Quantity quantity) {
    return series[quantity.ordinal()].length > 0;
  }

  /** Returns one entry of a series; 0 if the schedule lacks the series. */
  public double value(Quantity quantity, int period, int index) {
    return has(quantity) ? series[quantity.ordinal()][period][index] : 0;
  }

  /** Returns a copy of one period of a series; empty if the schedule lacks the series. */
  public double[] values(Quantity quantity, int period) {
    return has(quantity) ? series[quantity.ordinal()][period].clone() : new double[0];
  }

  public int periods() {
    return outputsMw.length;
  }

  /** Returns the number of units. */
  public int size() {
    return outputsMw[0].length;
  }

  public double outputMw(int period, int unit) {
    return outputsMw[period][unit];
  }

  /** Returns a copy of one period's outputs. */
  public double[] outputsMw(int period) {
    return outputsMw[period].clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule schedule && Arrays.deepEquals(series, schedule.series);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(outputsMw);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(outputsMw);
  }

  private static double[][] copy(double[][] rows) {
    if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
      throw new IllegalArgumentException("A schedule needs periods with equally many outputs");
    }
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }
}
