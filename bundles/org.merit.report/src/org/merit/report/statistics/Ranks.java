package org.merit.report.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.hipparchus.stat.ranking.NaturalRanking;

/** Ranks of costs, from 1 for the cheapest. Ties share their mean rank, and infinity is last. */
final class Ranks {
  /** Runs that reach one optimum differ by rounding, which must not decide a test. */
  private static final MathContext DIGITS = new MathContext(10);

  private Ranks() {}

  static double[] of(double[] costs) {
    return new NaturalRanking().rank(Arrays.stream(costs).map(Ranks::rounded).toArray());
  }

  /** Returns the sum of squares about the mean rank, which carries the correction for ties. */
  static double scatter(double[] ranks) {
    double mean = (ranks.length + 1) / 2.0;
    return Arrays.stream(ranks).map(rank -> (rank - mean) * (rank - mean)).sum();
  }

  private static double rounded(double cost) {
    return Double.isFinite(cost)
        ? new BigDecimal(cost, DIGITS).doubleValue()
        : Double.POSITIVE_INFINITY;
  }
}
