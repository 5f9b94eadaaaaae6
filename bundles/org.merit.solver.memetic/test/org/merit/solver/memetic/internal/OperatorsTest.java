package org.merit.solver.memetic.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Unit;
import org.merit.solver.Settings;
import org.merit.solver.contract.Landscape;
import org.merit.solver.genetic.Population;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.Task;

class OperatorsTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Landscape slope = new Landscape(1, genes -> genes[0]);

  private static Population at(double... values) {
    Population population = new Population(values.length, 1);
    for (int i = 0; i < values.length; i++) {
      population.set(i, new double[] {values[i]}, values[i]);
    }
    return population;
  }

  private static double[] values(Population population) {
    return IntStream.range(0, population.size()).mapToDouble(i -> population.genes(i)[0]).toArray();
  }

  @Test
  void childrenAreUniformAroundEitherParentWithinBounds() {
    // Half fall on [0, 30] and half on [10, 50].
    int[] tens = new int[5];
    double[] child = new double[1];
    for (int k = 0; k < 48_000; k++) {
      new ParentCentricCrossover(1)
          .cross(new double[] {10}, new double[] {30}, child, slope, random);
      tens[(int) Math.floor(child[0] / 10)]++;
    }
    assertArrayEquals(
        new double[] {8000, 14_000, 14_000, 6000, 6000},
        Arrays.stream(tens).asDoubleStream().toArray(),
        400);
  }

  @Test
  void mutationHasTheMomentsOfItsSixteenTerms() {
    double[] moves = new double[200_000];
    new BreederMutation(0.5, 0.1).perturb(moves, slope, random);
    assertEquals(
        0.5 * (1 - Math.pow(15.0 / 16, 16)),
        Arrays.stream(moves).filter(move -> move != 0).count() / 2e5,
        0.005);
    assertEquals(0.5 * 10 * 2 / 16, Arrays.stream(moves).map(Math::abs).sum() / 2e5, 0.02);
    assertEquals(0, Arrays.stream(moves).sum() / 2e5, 0.02);
  }

  @Test
  void theMostDistantCandidateIsTheMate() {
    // Three draws from three others miss the furthest with probability 8/27.
    Population population = at(10, 20, 90, 30);
    int[] counts = new int[4];
    for (int k = 0; k < 27_000; k++) {
      counts[new AssortativeMating(25).mate(population, 0, random)]++;
    }
    assertEquals(0, counts[0]);
    assertEquals(1000, counts[1], 130);
    assertEquals(19_000, counts[2], 300);
  }

  @Test
  void aRoundPutsItsBestChildInTheWorseParentsPlace() {
    Population pair = at(40, 60);
    new CrossoverClimb(new ParentCentricCrossover(1), 1, 30, 1).improve(pair, slope, random);
    assertEquals(30, slope.evaluations());
    assertArrayEquals(
        new double[] {40, slope.visited(0).stream().min(Double::compare).orElseThrow()},
        values(pair));
  }

  @Test
  void aNewBestDisplacesTheOldBestWhichDisplacesTheWorst() {
    Population population = at(20, 50, 90);
    new Admission(new CrossoverClimb(new ParentCentricCrossover(1), 0, 3, 1), 0, 1)
        .offer(new double[] {10}, population, slope, random);
    assertArrayEquals(new double[] {10, 50, 20}, values(population));
  }

  @ParameterizedTest
  @CsvSource({"80, 10, 0", "95, 1.5625, 0.09"})
  void promisingChildrenAreAlwaysClimbedAndOthersSeldom(
      double child, double cost, double tolerance) {
    Admission admission =
        new Admission(new CrossoverClimb(new ParentCentricCrossover(1), 3, 3, 1), 0.0625, 1);
    int spent = 0;
    for (int k = 0; k < 10_000; k++) {
      spent += admission.offer(new double[] {child}, at(20, 90), slope, random);
    }
    assertEquals(slope.evaluations(), spent);
    assertEquals(cost, spent / 1e4, tolerance);
  }

  @Test
  void onlyTheFittestClimbAndOnlyDownhill() {
    Population population = at(70, 30, 90, 50, 60);
    new EliteClimb(slope, random, 2, 20, 0.01).improve(population);
    double[] after = values(population);
    assertEquals(40, slope.evaluations());
    assertEquals(
        slope.visited(0).subList(0, 20).stream().min(Double::compare).orElseThrow(), after[1]);
    assertTrue(after[1] < 30 && after[3] < 50);
    assertArrayEquals(new double[] {70, 90, 60}, new double[] {after[0], after[2], after[4]});
  }

  @Test
  void aSteadyStateGenerationCostsAnEvaluationAnIndividual() throws Exception {
    Xhc xhc = new Xhc();
    Unit unit = Unit.of("A", 0, 100, CostCurve.quadratic(0, 1, 0.1));
    Task task =
        Task.of(
            xhc,
            DispatchProblem.of("one", List.of(unit), 50),
            Settings.defaults(xhc),
            Budget.UNLIMITED);
    long over = task.run(1, RunMonitor.NONE).evaluations() - 60 * 201;
    assertTrue(0 <= over && over <= 9, "over by " + over);
  }
}
