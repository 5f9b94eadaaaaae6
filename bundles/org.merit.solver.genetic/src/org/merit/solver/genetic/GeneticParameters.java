package org.merit.solver.genetic;

import java.util.List;
import org.merit.solver.Parameter;

/** The parameters of the paper's genetic algorithms. */
public final class GeneticParameters {
  public static final Parameter<Double> CROSSOVER =
      Parameter.real("crossover", 0.7, 0, 1, "Probability that a pair of parents is crossed.");

  public static final Parameter<String> RECOMBINATION =
      Parameter.choice(
          "recombination",
          List.of("linear", "uniform"),
          "Cross parents along the line through them, or swap half of their genes.");
  public static final Parameter<Double> MUTATION =
      Parameter.real("mutation", 0.1, 0, 1, "Probability that a gene mutates.");

  public static final Parameter<Double> STEP =
      Parameter.real(
          "step", 0.15, 0, 1, "Deviation of a mutation, as a share of the gene's range.");

  public static final Parameter<Integer> ELITES =
      Parameter.integer(
          "elites", 1, 0, 1, "1 to carry the best individual into the next generation.");

  private GeneticParameters() {}
}
