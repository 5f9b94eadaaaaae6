package org.merit.report.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.inference.MannWhitneyUTest;

/**
 * The two-sided Mann-Whitney test of two samples of costs.
 *
 * @param u the number of pairs in which the first sample is dearer, ties counting half
 * @param effect Vargha and Delaney's A: the chance that a run of the first beats one of the second
 */
public record MannWhitney(double u, double p, double effect) {
  private static final int MOST_EXACT = 8;

  /** Tests two samples, neither empty. An infeasible run is given as positive infinity. */
  public static MannWhitney of(double[] first, double[] second) {
    double[] ranks =
        Ranks.of(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray());
    double pairs = (double) first.length * second.length;
    double u =
        Arrays.stream(ranks, 0, first.length).sum() - first.length * (first.length + 1.0) / 2;
    boolean exact =
        Math.max(first.length, second.length) <= MOST_EXACT
            && Arrays.stream(ranks).distinct().count() == ranks.length;
    double p =
        exact
            ? new MannWhitneyUTest()
                .mannWhitneyUTest(
                    Arrays.copyOf(ranks, first.length),
                    Arrays.copyOfRange(ranks, first.length, ranks.length),
                    true)
            : approximate(u, pairs, ranks);
    return new MannWhitney(u, Math.min(1, p), 1 - u / pairs);
  }

  /** Returns the size of the effect in Vargha and Delaney's words. */
  public String magnitude() {
    double size = Math.max(effect, 1 - effect);
    if (size < 0.64) {
      return size < 0.56 ? "negligible" : "small";
    }
    return size < 0.71 ? "medium" : "large";
  }

  /** The normal approximation, corrected for ties and continuity. */
  private static double approximate(double u, double pairs, double[] ranks) {
    double variance = pairs * Ranks.scatter(ranks) / (ranks.length * (ranks.length - 1.0));
    return variance == 0 ? 1 : Erf.erfc((Math.abs(u - pairs / 2) - 0.5) / Math.sqrt(2 * variance));
  }
}
