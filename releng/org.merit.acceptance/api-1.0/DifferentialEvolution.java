package org.example;

import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.Run;
import org.merit.solver.Search;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.osgi.service.component.annotations.Component;

/** DE/rand/1/bin (Storn and Price 1997). A trial that wins takes its parent's place at once. */
@Component(service = Solver.class)
public final class DifferentialEvolution implements Solver {
  private static final Parameter<Integer> POPULATION =
      Parameter.integer("population", 50, 4, 100_000, "Number of individuals.");
  private static final Parameter<Double> WEIGHT =
      Parameter.real("weight", 0.5, 0, 2, "F: the scale of the difference vector.");
  private static final Parameter<Double> CROSSOVER =
      Parameter.real("crossover", 0.9, 0, 1, "CR: the chance that a gene comes from the mutant.");

  @Override
  public String id() {
    return "de";
  }

  @Override
  public String name() {
    return "Differential evolution";
  }

  @Override
  public Set<Feature> features() {
    return Search.features();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return SearchParameters.and(POPULATION, WEIGHT, CROSSOVER);
  }

  @Override
  public Outcome solve(DispatchProblem problem, Settings settings, Run run) {
    Search search = run.search();
    double[][] population = new double[settings.get(POPULATION)][search.dimension()];
    double[] costs = new double[population.length];
    for (int i = 0; i < population.length; i++) {
      search.randomize(population[i]);
      costs[i] = search.evaluate(population[i]);
    }
    while (search.nextGeneration()) {
      for (int i = 0; i < population.length; i++) {
        double[] trial = trial(population, i, settings, run.random());
        double cost = search.evaluate(trial); // also clamps and repairs it
        if (cost <= costs[i]) {
          population[i] = trial;
          costs[i] = cost;
        }
      }
    }
    return search.best();
  }

  /** Crosses a parent with the mutant a + F (b - c), made of three other individuals. */
  private static double[] trial(
      double[][] population, int parent, Settings settings, RandomGenerator random) {
    int a, b, c;
    do {
      a = random.nextInt(population.length);
      b = random.nextInt(population.length);
      c = random.nextInt(population.length);
    } while (a == parent || b == parent || c == parent || a == b || a == c || b == c);

    double weight = settings.get(WEIGHT);
    double crossover = settings.get(CROSSOVER);
    double[] trial = population[parent].clone();
    int forced = random.nextInt(trial.length);
    for (int gene = 0; gene < trial.length; gene++) {
      if (gene == forced || random.nextDouble() < crossover) {
        trial[gene] = population[a][gene] + weight * (population[b][gene] - population[c][gene]);
      }
    }
    return trial;
  }
}
