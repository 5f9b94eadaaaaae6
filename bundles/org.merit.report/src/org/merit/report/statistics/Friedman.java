package org.merit.report.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/**
 * Friedman's test of solvers across cases, corrected for ties.
 *
 * @param meanRanks by solver; 1 is the best
 * @param p from the chi-squared distribution, which is rough for few cases
 */
public record Friedman(int cases, List<Double> meanRanks, double chiSquared, double p) {
  /** Takes for each case a score a solver, low for good. It needs two cases and two solvers. */
  public static Optional<Friedman> of(List<double[]> scores) {
    int cases = scores.size();
    if (cases < 2 || scores.get(0).length < 2) {
      return Optional.empty();
    }
    List<double[]> ranks = scores.stream().map(Ranks::of).toList();
    int solvers = ranks.get(0).length;
    double[] means =
        IntStream.range(0, solvers)
            .mapToDouble(i -> ranks.stream().mapToDouble(row -> row[i]).sum() / cases)
            .toArray();
    double scatter = ranks.stream().mapToDouble(Ranks::scatter).sum();
    double chiSquared =
        scatter == 0 ? 0 : (solvers - 1.0) * cases * cases * Ranks.scatter(means) / scatter;
    return Optional.of(
        new Friedman(
            cases,
            Arrays.stream(means).boxed().toList(),
            chiSquared,
            Gamma.regularizedGammaQ((solvers - 1) / 2.0, chiSquared / 2)));
  }
}
