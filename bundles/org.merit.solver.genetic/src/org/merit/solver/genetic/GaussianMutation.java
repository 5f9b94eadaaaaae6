package org.merit.solver.genetic;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/** Adds to each gene, with some probability, a normal draw of deviation step times its range. */
public record GaussianMutation(double probability) {

  /** Mutates every individual in place, by its own step. */
  public void perturb(Population population, Search search, RandomGenerator random) {
    int dimension = search.dimension();
    for (int first = 0; first < population.size(); first += Long.SIZE) {
      long present = -1L >>> Math.max(0, first + Long.SIZE - population.size());
      for (int d = 0; d < dimension; d++) {
        double range = search.range(d);
        for (long hit = present & Trials.draw(probability, random); hit != 0; hit &= hit - 1) {
          int i = first + Long.numberOfTrailingZeros(hit);
          population.genes(i)[d] += random.nextGaussian() * population.step(i) * range;
          population.changed(i);
        }
      }
    }
  }
}
