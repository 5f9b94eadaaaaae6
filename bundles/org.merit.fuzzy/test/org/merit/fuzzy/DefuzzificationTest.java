package org.merit.fuzzy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares the closed forms with the definitions, sampled finely, on random straight terms. */
class DefuzzificationTest {
  private static final int SAMPLES = 24_000;
  private static final double MAX = 12;

  private record Trial(
      List<Term> terms, List<Rule> rules, TNorm activation, Accumulation accumulation) {
    double infer(Defuzzifier method) {
      InputVariable input =
          new InputVariable("x", 0, 1, List.of(new Term("on", new Shape.Singleton(1))));
      OutputVariable output =
          new OutputVariable("y", 0, MAX, terms, accumulation, method, Fallback.NONE);
      RuleBlock block = new RuleBlock("", TNorm.MIN, SNorm.MAX, activation, rules);
      return Controllers.output(
          new FuzzySystem("", List.of(input), List.of(output), List.of(block)).compile(), 1);
    }

    /** The accumulated set at the middles of equal strips. */
    double[] sample() {
      double[] heights = new double[SAMPLES];
      for (Rule rule : rules) {
        Shape shape = terms.get(Integer.parseInt(rule.conclusions().get(0).term())).shape();
        List<Point> points = ((Shape.Points) shape).points();
        for (int i = 0; i < SAMPLES; i++) {
          heights[i] =
              accumulation.apply(
                  heights[i], activation.apply(rule.weight(), interpolate(points, middle(i))));
        }
      }
      return heights;
    }
  }

  @Property(tries = 200, seed = "2011")
  void mamdaniCentroidMatchesSampling(@ForAll long seed) {
    assertCentroid(trial(new Random(seed), TNorm.MIN, Accumulation.MAX), 1e-5);
  }

  /** Two terms never lie three deep, so these all take the banded form. */
  @Property(tries = 200, seed = "2011")
  void centroidOfTwoTermsMatchesSampling(@ForAll long seed) {
    assertCentroid(trial(new Random(seed), 2, TNorm.MIN, Accumulation.MAX), 1e-5);
  }

  @Property(tries = 300, seed = "2011")
  void centroidMatchesSamplingForAllOperators(
      @ForAll long seed, @ForAll TNorm activation, @ForAll Accumulation accumulation) {
    boolean sampled =
        !List.of(TNorm.MIN, TNorm.PROD).contains(activation)
            || !List.of(Accumulation.MAX, Accumulation.BSUM, Accumulation.NSUM, Accumulation.SUM)
                .contains(accumulation);
    assertCentroid(trial(new Random(seed), activation, accumulation), sampled ? MAX / 1000 : 1e-5);
  }

  @Property(tries = 200, seed = "2011")
  void bisectorHalvesTheSampledArea(@ForAll long seed, @ForAll boolean clip, @ForAll boolean max) {
    Trial trial =
        trial(
            new Random(seed),
            clip ? TNorm.MIN : TNorm.PROD,
            max ? Accumulation.MAX : Accumulation.BSUM);
    double[] heights = trial.sample();
    double bisector = trial.infer(Defuzzifier.COA);
    double left =
        IntStream.range(0, SAMPLES)
            .filter(i -> middle(i) < bisector)
            .mapToDouble(i -> heights[i])
            .sum();
    assertEquals(Arrays.stream(heights).sum() / 2, left, 1, "within one full strip");
  }

  @Property(tries = 200, seed = "2011")
  void outermostMaximaEncloseTheSampledOnes(@ForAll long seed) {
    Trial trial = trial(new Random(seed), TNorm.MIN, Accumulation.MAX);
    double[] heights = trial.sample();
    double top = trial.rules().stream().mapToDouble(rule -> rule.weight()).max().orElseThrow();
    int[] plateau = IntStream.range(0, SAMPLES).filter(i -> heights[i] == top).toArray();
    // Only where the strongest rule is seen to clip its term is the maximum known beforehand.
    Assume.that(plateau.length > 0);
    double mean = Arrays.stream(plateau).mapToDouble(i -> middle(i)).average().orElseThrow();
    assertTrue(trial.infer(Defuzzifier.LM) <= middle(plateau[0]));
    assertTrue(trial.infer(Defuzzifier.RM) >= middle(plateau[plateau.length - 1]));
    assertEquals(mean, trial.infer(Defuzzifier.MM), MAX * 4 / plateau.length);
  }

  private static void assertCentroid(Trial trial, double tolerance) {
    double[] heights = trial.sample();
    double moment = IntStream.range(0, SAMPLES).mapToDouble(i -> middle(i) * heights[i]).sum();
    assertEquals(moment / Arrays.stream(heights).sum(), trial.infer(Defuzzifier.COG), tolerance);
  }

  private static double middle(int strip) {
    return (strip + 0.5) * MAX / SAMPLES;
  }

  private static double interpolate(List<Point> points, double x) {
    Point a = points.get(0);
    for (Point b : points) {
      if (x < b.x()) {
        return x < a.x()
            ? a.degree()
            : a.degree() + (b.degree() - a.degree()) * (x - a.x()) / (b.x() - a.x());
      }
      a = b;
    }
    return a.degree();
  }

  /** Whole-number corners, some outside the range, make vertical edges and ties common. */
  private static Trial trial(Random random, TNorm activation, Accumulation accumulation) {
    return trial(random, 1 + random.nextInt(5), activation, accumulation);
  }

  private static Trial trial(
      Random random, int termCount, TNorm activation, Accumulation accumulation) {
    List<Term> terms = new ArrayList<>();
    while (terms.size() < termCount) {
      List<Point> points = new ArrayList<>();
      for (int x : random.ints(1 + random.nextInt(6), -2, 15).sorted().toArray()) {
        points.add(new Point(x, degree(random)));
      }
      terms.add(new Term(Integer.toString(terms.size()), new Shape.Points(points)));
    }
    List<Rule> rules = new ArrayList<>();
    for (int count = 1 + random.nextInt(7); rules.size() < count; ) {
      Conclusion conclusion = new Conclusion("y", Integer.toString(random.nextInt(terms.size())));
      rules.add(
          new Rule(new Condition.Is("x", "on"), List.of(conclusion), 0.05 + 0.9 * degree(random)));
    }
    return new Trial(terms, rules, activation, accumulation);
  }

  private static double degree(Random random) {
    return random.nextBoolean() ? random.nextInt(3) / 2.0 : random.nextDouble();
  }
}
