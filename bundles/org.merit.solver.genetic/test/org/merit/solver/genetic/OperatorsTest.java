package org.merit.solver.genetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    Bowl bowl = new Bowl(centre);
    new LinearCrossover(1, 1).recombine(pair, bowl, random);
    assertArrayEquals(
        new double[] {first, second}, new double[] {pair.genes(0)[0], pair.genes(1)[0]});
    assertEquals(3, bowl.evaluations);
  }

  @Test
  void mutationHitsItsShareOfGenesWithItsDeviation() {
    Bowl bowl = new Bowl(0);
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
    assertEquals(100_000 + moves.length, bowl.evaluations);
  }
}
