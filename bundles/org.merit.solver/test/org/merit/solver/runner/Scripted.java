package org.merit.solver.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Unit;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.Run;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;
import org.merit.solver.Solver;

/** A solver that does what a test tells it to. */
record Scripted(Function<Run, Outcome> script) implements Solver {
  static final DispatchProblem PROBLEM =
      DispatchProblem.of(
          "pair",
          List.of(
              Unit.of("A", 0, 100, CostCurve.quadratic(0, 1, 0)),
              Unit.of("B", 0, 100, CostCurve.quadratic(0, 2, 0))),
          150);

  @Override
  public String id() {
    return "scripted";
  }

  @Override
  public String name() {
    return "Scripted";
  }

  @Override
  public Set<Feature> features() {
    return Set.of();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return SearchParameters.and();
  }

  @Override
  public Outcome solve(DispatchProblem problem, Settings settings, Run run) {
    return script.apply(run);
  }

  Task task(Map<String, String> settings, Budget budget) throws RefusalException {
    return Task.of(this, PROBLEM, Settings.parse(this, settings, Path.of("")), budget);
  }
}
