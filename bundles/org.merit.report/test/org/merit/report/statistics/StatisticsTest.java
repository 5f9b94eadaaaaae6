package org.merit.report.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.merit.charts.Curve;
import org.merit.solver.runner.TracePoint;

/** The p-values are SciPy's, from mannwhitneyu and friedmanchisquare. */
class StatisticsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static double[] of(double... values) {
    return values;
  }

  @Test
  void smallSamplesWithoutTiesAreTestedExactly() {
    MannWhitney test = MannWhitney.of(of(1, 2, 4, 7, 9), of(3, 5, 6, 8, 10, 11));
    assertEquals(8, test.u());
    assertEquals(0.24675324675324672, test.p(), 1e-12);
    assertEquals(22 / 30.0, test.effect(), 1e-12);
    assertEquals(test.p(), MannWhitney.of(of(3, 5, 6, 8, 10, 11), of(1, 2, 4, 7, 9)).p(), 1e-12);
    assertEquals(1, MannWhitney.of(of(1), of(2)).p());
  }

  @Test
  void tiesAndLargeSamplesAreApproximated() {
    assertEquals(
        0.029839411362928826,
        MannWhitney.of(of(1, 2, 2, 3, 5, 5, 8), of(2, 5, 6, 8, 8, 9, 9, 9)).p(),
        1e-12);
    double[] first = IntStream.range(0, 60).asDoubleStream().toArray();
    assertEquals(
        0.0025668879435241754,
        MannWhitney.of(first, Arrays.stream(first).map(x -> x + 10.5).toArray()).p(),
        1e-12);
  }

  @Test
  void infeasibleRunsRankWorst() {
    MannWhitney test = MannWhitney.of(of(NONE, NONE, NONE, NONE), of(9e9, 9e9, 9e9, 9e9));
    assertEquals(0, test.effect());
    assertEquals(0.013123806784370716, test.p(), 1e-12);
  }

  @Test
  void equalSamplesAndRoundingErrorsShowNoDifference() {
    assertEquals(new MannWhitney(2, 1, 0.5), MannWhitney.of(of(NONE, NONE), of(NONE, NONE)));
    assertEquals(
        new MannWhitney(2, 1, 0.5),
        MannWhitney.of(of(8194.3561, 8194.3561), of(8194.3561 + 1e-11, 8194.3561 + 2e-11)));
    assertEquals(1, MannWhitney.of(new double[50_000], new double[50_000]).p());
  }

  @Test
  void holmStepsDownAndNeverFalls() {
    assertArrayEquals(of(0.03, 0.06, 0.06, 0.02), Comparison.holm(0.01, 0.04, 0.03, 0.005), 1e-15);
    assertEquals(List.of(), Comparison.ofAllPairs(List.of(of(1, 2), of())));
  }

  @Test
  void friedmanCorrectsForTies() {
    Friedman test =
        Friedman.of(List.of(of(1, 2, 3), of(2, 2, NONE), of(1, 3, 2), of(1, 2, 3))).orElseThrow();
    assertEquals(List.of(1.125, 2.125, 2.75), test.meanRanks());
    assertEquals(5.733333333333333, test.chiSquared(), 1e-12);
    assertEquals(0.056888238346101516, test.p(), 1e-12);
    assertEquals(1, Friedman.of(List.of(of(1, 1), of(2, 2))).orElseThrow().p());
    assertTrue(Friedman.of(List.of(of(1, 2))).isEmpty());
    assertTrue(Friedman.of(List.of(of(1), of(2))).isEmpty());
  }

  @Test
  void aDistributionLeavesOutInfeasibleRuns() {
    assertEquals(
        new Distribution(3, 2, 3, 4, 5, 6, 4, 2), Distribution.of(6, NONE, 2, 4).orElseThrow());
    assertEquals(Double.NaN, Distribution.of(7).orElseThrow().deviation());
    assertTrue(Distribution.of(NONE).isEmpty());
  }

  @Test
  void aCurveStartsWhenMostRunsAreFeasible() {
    TraceSample sample = new TraceSample("a");
    sample.add(List.of(point(1, 30, true), point(2, 10, true)));
    sample.add(List.of(point(1, 1, false), point(2, 20, true)));
    sample.add(List.of(point(1, 1, false), point(2, 1, false)));
    assertEquals(List.of(new Curve.Point(2, 20, 15, 20)), sample.cost().points());
  }

  private static TracePoint point(long evaluations, double objective, boolean feasible) {
    return new TracePoint(evaluations, 0, objective, feasible, -NONE, Map.of());
  }
}
