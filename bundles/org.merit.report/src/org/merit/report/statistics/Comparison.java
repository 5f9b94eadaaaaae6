package org.merit.report.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The test of two samples, by their places in a list.
 *
 * @param adjustedP the p-value after Holm's correction over all pairs of the list
 */
public record Comparison(int first, int second, MannWhitney test, double adjustedP) {
  public static final double LEVEL = 0.05;

  /** Compares every two samples that have runs. */
  public static List<Comparison> ofAllPairs(List<double[]> samples) {
    List<Comparison> pairs = new ArrayList<>();
    for (int first = 0; first < samples.size(); first++) {
      for (int second = first + 1; second < samples.size(); second++) {
        if (samples.get(first).length > 0 && samples.get(second).length > 0) {
          pairs.add(
              new Comparison(
                  first, second, MannWhitney.of(samples.get(first), samples.get(second)), 1));
        }
      }
    }
    double[] adjusted = holm(pairs.stream().mapToDouble(pair -> pair.test.p()).toArray());
    return IntStream.range(0, adjusted.length)
        .mapToObj(
            i ->
                new Comparison(
                    pairs.get(i).first, pairs.get(i).second, pairs.get(i).test, adjusted[i]))
        .toList();
  }

  /** Returns the place of the cheaper sample, if the difference is significant. */
  public OptionalInt winner() {
    return adjustedP < LEVEL
        ? OptionalInt.of(test.effect() > 0.5 ? first : second)
        : OptionalInt.empty();
  }

  static double[] holm(double... p) {
    double[] adjusted = new double[p.length];
    double highest = 0;
    int left = p.length;
    for (int i :
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(each -> p[each]))
            .toList()) {
      highest = Math.max(highest, Math.min(1, left-- * p[i]));
      adjusted[i] = highest;
    }
    return adjusted;
  }
}
