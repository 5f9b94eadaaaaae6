package org.merit.solver.genetic;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/** A way for two parents to give two children. */
interface Crossover {
  /** Crosses neighbouring pairs in place; an odd one out is left as it is. */
  void recombine(Population population, Search search, RandomGenerator random);
}
