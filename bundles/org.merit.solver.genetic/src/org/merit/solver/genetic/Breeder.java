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
  private final Crossover crossover;
  private final GaussianMutation mutation;
  private final boolean elitist;
  private final double firstStep;
  private Population parents;
  private Population children;

  /** Draws and evaluates the first generation, as the {@link GeneticParameters} say. */
  public Breeder(Settings settings, Run run) {
    search = run.search();
    random = run.random();
    double probability = settings.get(GeneticParameters.CROSSOVER);
    crossover =
        settings.get(GeneticParameters.RECOMBINATION).equals("uniform")
            ? new UniformCrossover(probability)
            : new LinearCrossover(probability, search.dimension());
    mutation = new GaussianMutation(settings.get(GeneticParameters.MUTATION));
    elitist = settings.get(GeneticParameters.ELITES) > 0;
    firstStep = settings.get(GeneticParameters.STEP);
    parents = Population.random(settings.get(SearchParameters.POPULATION), firstStep, search);
    children = new Population(parents.size(), search.dimension());
  }

  /** Returns the present generation. */
  public Population population() {
    return parents;
  }

  /** Draws and evaluates a new generation, which owes nothing to the present one. */
  public void restart() {
    parents = Population.random(parents.size(), firstStep, search);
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
