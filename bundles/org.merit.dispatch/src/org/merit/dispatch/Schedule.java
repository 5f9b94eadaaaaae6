package org.merit.dispatch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The output of every unit in every period, in MW and in unit order. Immutable, and unaudited. */
public final class Schedule {
  private final double[][] outputsMw;

  private Schedule(double[][] outputsMw) {
    this.outputsMw = outputsMw;
  }

  /** Returns a schedule of one period. */
  public static Schedule ofMw(double... outputsMw) {
    return new Schedule(new double[][] {outputsMw.clone()});
  }

  /** Returns a schedule with a row of outputs for each period. */
  public static Schedule ofPeriods(double[][] outputsMw) {
    if (outputsMw.length == 0
        || Arrays.stream(outputsMw).anyMatch(row -> row.length != outputsMw[0].length)) {
      throw new IllegalArgumentException("A schedule needs periods with equally many outputs");
    }
    return new Schedule(Arrays.stream(outputsMw).map(double[]::clone).toArray(double[][]::new));
  }

  /** Returns a schedule from one array that holds an hour after another. */
  public static Schedule ofHours(int units, double[] outputsMw) {
    return new Schedule(
        IntStream.range(0, outputsMw.length / units)
            .mapToObj(hour -> Arrays.copyOfRange(outputsMw, hour * units, (hour + 1) * units))
            .toArray(double[][]::new));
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
    return other instanceof Schedule schedule && Arrays.deepEquals(outputsMw, schedule.outputsMw);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(outputsMw);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(outputsMw);
  }
}
