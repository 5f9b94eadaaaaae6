package org.merit.solver.genetic.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;
import org.merit.solver.genetic.Population;

/**
 * Chromosomes as bit strings: each gene is a word of so many bits, most significant first, spread
 * evenly over its range. A word is held as a whole number in a double, so that chromosomes fit a
 * {@link Population}.
 */
final class BinaryCoding {
  private final Search search;
  private final int bits;
  private final int largest;
  private final double[] genes;

  BinaryCoding(Search search, int bits) {
    this.search = search;
    this.bits = bits;
    largest = (1 << bits) - 1;
    genes = new double[search.dimension()];
  }

  double decode(int gene, double word) {
    return search.lower(gene) + search.range(gene) * (word / largest);
  }

  /** Returns the word nearest to a value within the gene's bounds. */
  double encode(int gene, double value) {
    double range = search.range(gene);
    return range > 0 ? Math.rint((value - search.lower(gene)) / range * largest) : 0;
  }

  void randomize(double[] words, RandomGenerator random) {
    for (int d = 0; d < words.length; d++) {
      words[d] = random.nextInt(largest + 1);
    }
  }

  /** Evaluates the chromosomes that have changed, and codes what repair made of them back in. */
  void evaluate(Population population) {
    for (int i = 0; i < population.size(); i++) {
      if (Double.isNaN(population.objective(i))) {
        double[] words = population.genes(i);
        for (int d = 0; d < genes.length; d++) {
          genes[d] = decode(d, words[d]);
        }
        double value = search.evaluate(genes);
        for (int d = 0; d < genes.length; d++) {
          words[d] = encode(d, genes[d]);
        }
        population.set(i, words, value);
      }
    }
  }

  /** One-point crossover of neighbouring pairs; the cut may fall inside a word. */
  void recombine(Population population, double probability, RandomGenerator random) {
    int cuts = bits * genes.length - 1;
    for (int i = 0; cuts > 0 && i + 1 < population.size(); i += 2) {
      if (random.nextDouble() < probability) {
        swapTails(population.genes(i), population.genes(i + 1), 1 + random.nextInt(cuts));
        population.changed(i);
        population.changed(i + 1);
      }
    }
  }

  /** Exchanges all but the first {@code cut} bits. */
  void swapTails(double[] x, double[] y, int cut) {
    int mask = largest >>> (cut % bits);
    for (int d = cut / bits; d < x.length; d++) {
      int differing = ((int) x[d] ^ (int) y[d]) & mask;
      x[d] = (int) x[d] ^ differing;
      y[d] = (int) y[d] ^ differing;
      mask = largest;
    }
  }

  /** Flips each bit with a probability. */
  void mutate(Population population, double probability, RandomGenerator random) {
    for (int i = 0; i < population.size(); i++) {
      double[] words = population.genes(i);
      for (int d = 0; d < words.length; d++) {
        for (int bit = 0; bit < bits; bit++) {
          if (random.nextDouble() < probability) {
            words[d] = (int) words[d] ^ (1 << bit);
            population.changed(i);
          }
        }
      }
    }
  }
}
