package org.merit.solver.genetic.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.merit.solver.contract.Landscape;
import org.merit.solver.genetic.Population;

class BinaryCodingTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Landscape bowl =
      new Landscape(3, genes -> Arrays.stream(genes).map(gene -> gene * gene).sum());
  private final BinaryCoding coding = new BinaryCoding(bowl, 4);

  @Test
  void wordsSpanTheRangeEvenly() {
    assertEquals(0, coding.decode(0, 0));
    assertEquals(20, coding.decode(0, 3), 1e-12);
    assertEquals(100, coding.decode(0, 15));
    assertEquals(3, coding.encode(0, 23));
    assertEquals(4, coding.encode(0, 24));
  }

  @Test
  void aCutInsideAWordSwapsItsLowBitsAndAllLaterWords() {
    double[] x = {0b1111, 0b1111, 0b1111};
    double[] y = {0, 0, 0b0101};
    coding.swapTails(x, y, 5);
    assertArrayEquals(new double[] {0b1111, 0b1000, 0b0101}, x);
    assertArrayEquals(new double[] {0, 0b0111, 0b1111}, y);
  }

  @Test
  void everyInnerCutIsEquallyLikely() {
    int[] counts = new int[13];
    Population pair = new Population(2, 3);
    for (int k = 0; k < 22_000; k++) {
      pair.set(0, new double[] {15, 15, 15}, 0);
      pair.set(1, new double[3], 0);
      coding.recombine(pair, 1, random);
      counts[ones(pair.genes(0))]++;
    }
    for (int cut = 0; cut <= 12; cut++) {
      assertEquals(cut % 12 == 0 ? 0 : 2000, counts[cut], cut % 12 == 0 ? 0 : 170);
    }
  }

  @Test
  void mutationFlipsItsShareOfBits() {
    Population population = new Population(10_000, 3);
    coding.mutate(population, 0.1, random);
    assertEquals(12_000, IntStream.range(0, 10_000).map(i -> ones(population.genes(i))).sum(), 420);
  }

  @Test
  void aChromosomeIsEvaluatedOnceAtItsDecodedValue() {
    Population one = new Population(1, 3);
    one.genes(0)[1] = 3;
    coding.evaluate(one);
    coding.evaluate(one);
    assertEquals(400, one.objective(0), 1e-9);
    assertEquals(1, bowl.evaluations());
  }

  private static int ones(double[] words) {
    return Arrays.stream(words).mapToInt(word -> Integer.bitCount((int) word)).sum();
  }
}
