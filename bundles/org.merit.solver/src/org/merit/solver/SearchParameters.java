package org.merit.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameters that all population heuristics share. */
public final class SearchParameters {
  public static final Parameter<Integer> POPULATION =
      Parameter.integer("population", 100, 2, 100_000, "Number of individuals.");

  public static final Parameter<Integer> GENERATIONS =
      Parameter.integer(
          "generations",
          200,
          0,
          Integer.MAX_VALUE,
          "Generations after the first; 0 for no limit, which a budget of evaluations implies.");

  public static final Parameter<String> CONSTRAINTS =
      Parameter.choice(
          "constraints",
          List.of("repair", "penalty", "snap"),
          "Repair each individual, charge it for what it breaks, or repair it onto valve points.");

  public static final Parameter<Double> PENALTY =
      Parameter.real(
          "penalty",
          0,
          0,
          1e12,
          "Charge in $/h per MW of mismatch or zone; 0 for 1.5 times the steepest incremental cost.");

  private SearchParameters() {}

  /** Returns the shared parameters, then a solver's own. One with a shared key takes its place. */
  public static List<Parameter<?>> and(Parameter<?>... own) {
    Map<String, Parameter<?>> all = new LinkedHashMap<>();
    for (Parameter<?> parameter : List.of(POPULATION, GENERATIONS, CONSTRAINTS, PENALTY)) {
      all.put(parameter.key(), parameter);
    }
    for (Parameter<?> parameter : own) {
      all.put(parameter.key(), parameter);
    }
    return List.copyOf(all.values());
  }
}
