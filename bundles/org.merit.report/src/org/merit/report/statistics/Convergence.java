package org.merit.report.statistics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.merit.charts.Curve;
import org.merit.solver.runner.TracePoint;

/**
 * The curves that are kept of a solver's traces on a case.
 *
 * @param cost the median and quartiles of the best feasible cost, against evaluations
 * @param indicators the same for what the solver has indicated, by name
 */
public record Convergence(
    Curve cost,
    Curve meanObjectiveByEvaluations,
    Curve meanObjectiveByGenerations,
    Map<String, Curve> indicators) {
  static Convergence of(TraceSample traces) {
    Map<String, Curve> indicators = new LinkedHashMap<>();
    traces.indicators().forEach(name -> indicators.put(name, traces.indicator(name)));
    return new Convergence(
        traces.cost(),
        traces.meanObjective(TracePoint::evaluations),
        traces.meanObjective(TracePoint::generation),
        Collections.unmodifiableMap(indicators));
  }
}
