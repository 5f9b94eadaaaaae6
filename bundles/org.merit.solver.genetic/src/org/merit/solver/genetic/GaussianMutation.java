package org.merit.solver.genetic;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/** Adds to each gene, with some probability, a normal draw of deviation step times its range. */
public record GaussianMutation(double probability) {
  /** Mutates every individual in place, by its own step. */
  public void perturb(Population population, Search search, RandomGenerator random) {
    for (int i = 0; i < population.size(); i++) {
      double[] genes = population.genes(i);
      for (int d = 0; d < genes.length; d++) {
        if (random.nextDouble() < probability) {
          genes[d] += random.nextGaussian() * population.step(i) * search.range(d);
          population.changed(i);
        }
      }
    }
  }
}
