package org.merit.report.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/**
 * The usual figures of a sample. Quartiles are interpolated as in R and NumPy.
 *
 * @param deviation the sample standard deviation, with n - 1; NaN for one value
 */
public record Distribution(
    int count,
    double lowest,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double highest,
    double mean,
    double deviation) {
  /** The figures of no values, all of them NaN. */
  public static final Distribution NONE =
      new Distribution(
          0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** Describes the finite values, if there are any. */
  public static Optional<Distribution> of(double... values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int count = sorted.length;
    if (count == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Distribution(
            count,
            sorted[0],
            quantile(sorted, 0.25),
            quantile(sorted, 0.5),
            quantile(sorted, 0.75),
            sorted[count - 1],
            StatUtils.mean(sorted),
            count > 1 ? Math.sqrt(StatUtils.variance(sorted)) : Double.NaN));
  }

  /** Unlike the library's, this allows the infinite cost that stands for an infeasible run. */
  static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(place)];
    double above = sorted[(int) Math.ceil(place)];
    return below == above ? below : below + (place - Math.floor(place)) * (above - below);
  }
}
