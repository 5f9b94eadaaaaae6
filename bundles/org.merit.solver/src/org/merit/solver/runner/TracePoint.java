package org.merit.solver.runner;

import java.util.Map;

/**
 * A run's state after some evaluations.
 *
 * @param objective the best so far, with any penalty; infinite before there is one
 * @param feasible whether that best is feasible, and so a true cost
 * @param lowerBound the solver's own bound; negative infinity without one
 * @param indicators what the solver has indicated, by name
 */
public record TracePoint(
    long evaluations,
    long generation,
    double objective,
    boolean feasible,
    double lowerBound,
    Map<String, Double> indicators) {}
