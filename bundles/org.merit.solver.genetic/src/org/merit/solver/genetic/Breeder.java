package org.merit.solver.genetic;

import java.util.random.RandomGenerator;
import org.merit.solver.Run;
import org.merit.solver.Search;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;

/** The generational cycle of the paper's algorithms, once the parents are chosen. */
public final class Breeder {
  private final Search search;
  private final RandomGenerator random;
  private final LinearCrossover crossover;
  private final GaussianMutation mutation;
  private final boolean elitist;
  private Population parents;
  private Population children;

  /** Draws and evaluates the first generation, as the {@link GeneticParameters} say. */
  public Breeder(Settings settings, Run run) {
    search = run.search();
    random = run.random();
    crossover = new LinearCrossover(settings.get(GeneticParameters.CROSSOVER), search.dimension());
    mutation = new GaussianMutation(settings.get(GeneticParameters.MUTATION));
    elitist = settings.get(GeneticParameters.ELITES) > 0;
    parents =
        Population.random(
            settings.get(SearchParameters.POPULATION),
            settings.get(GeneticParameters.STEP),
            search);
    children = new Population(parents.size(), search.dimension());
  }

  /** Returns the present generation. */
  public Population population() {
    return parents;
  }

  /** Replaces the generation. A child mutates by the step of the parent whose slot it takes. */
  public void breed(int[] chosen) {
    Population next = children;
    next.copyFrom(parents, chosen);
    crossover.recombine(next, search, random);
    mutation.perturb(next, search, random);
    next.evaluate(search);
    if (elitist) {
      next.keepElite(parents);
    }
    children = parents;
    parents = next;
  }
}
