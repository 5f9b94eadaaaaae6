package org.merit.solver.genetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.solver.contract.Landscape;

class OperatorsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void theWheelPicksInProportionToFitness() {
    int[] chosen = new int[100_000];
    double[] fitness = {0, 1, 0, 3, 6};
    new RouletteWheel(5).select(fitness, chosen, random);
    for (int i = 0; i < 5; i++) {
      int individual = i;
      assertEquals(
          fitness[i] / 10,
          Arrays.stream(chosen).filter(k -> k == individual).count() / 1e5,
          fitness[i] == 0 ? 0 : 0.006);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 30, 50", "100, 50, 70", "51, 50, 70"})
  void crossoverKeepsTheBestTwoOfThree(double centre, double first, double second) {
    Population pair = new Population(2, 1);
    pair.set(0, new double[] {40}, 0);
    pair.set(1, new double[] {60}, 0);
    Landscape bowl = new Landscape(1, genes -> Math.abs(genes[0] - centre));
    new LinearCrossover(1, 1).recombine(pair, bowl, random);
    assertArrayEquals(
        new double[] {first, second}, new double[] {pair.genes(0)[0], pair.genes(1)[0]});
    assertEquals(3, bowl.evaluations());
  }

  @Test
  void everyPairOfALargePopulationIsCrossedWithItsOwnMate() {
    Population population = new Population(201, 1);
    IntStream.range(0, 201).forEach(i -> population.set(i, new double[] {0.25 * i + 1}, 0));
    Landscape slope = new Landscape(1, genes -> genes[0]);
    new LinearCrossover(1, 1).recombine(population, slope, random);
    assertEquals(300, slope.evaluations());
    for (int i = 0; i < 200; i += 2) {
      assertEquals(0.25 * i + 0.875, population.objective(i));
      assertEquals(0.25 * i + 1.125, population.genes(i + 1)[0]);
    }
    assertEquals(51, population.genes(200)[0]);
  }

  @Test
  void uniformCrossoverSwapsHalfOfTheGenesAndSparesTwins() {
    Landscape flat = new Landscape(1000, genes -> 0);
    Population population = Population.random(4, 0, flat);
    population.set(0, new double[1000], 0);
    new UniformCrossover(1).recombine(population, flat, random);
    for (int d = 0; d < 1000; d++) {
      assertEquals(50, population.genes(0)[d] + population.genes(1)[d]);
    }
    assertEquals(500, Arrays.stream(population.genes(0)).filter(gene -> gene == 50).count(), 60);
    population.evaluate(flat);
    assertEquals(4 + 2, flat.evaluations());
  }

  @ParameterizedTest
  @CsvSource({"0", "0.001", "0.1", "0.5", "0.7", "1"})
  void trialsAreBinomial(double p) {
    int words = 20_000;
    int[] counts =
        IntStream.range(0, words).map(k -> Long.bitCount(Trials.draw(p, random))).toArray();
    double variance = 64 * p * (1 - p);
    assertEquals(
        64 * p, Arrays.stream(counts).average().orElseThrow(), 4 * Math.sqrt(variance / words));
    // Trials that depended on each other would spread more widely.
    assertEquals(
        variance,
        Arrays.stream(counts).mapToDouble(n -> (n - 64 * p) * (n - 64 * p)).average().orElseThrow(),
        0.12 * variance);
  }

  @Test
  void mutationHitsItsShareOfGenesWithItsDeviation() {
    Landscape bowl = new Landscape(1, genes -> genes[0]);
    Population population = Population.random(100_000, 0.15, bowl);
    new GaussianMutation(0.1).perturb(population, bowl, random);
    double[] moves =
        IntStream.range(0, 100_000)
            .mapToDouble(i -> population.genes(i)[0] - 50)
            .filter(move -> move != 0)
            .toArray();
    assertEquals(10_000, moves.length, 400);
    assertEquals(
        15, Math.sqrt(Arrays.stream(moves).map(move -> move * move).average().orElseThrow()), 0.4);
    population.evaluate(bowl);
    assertEquals(100_000 + moves.length, bowl.evaluations());
  }
}
