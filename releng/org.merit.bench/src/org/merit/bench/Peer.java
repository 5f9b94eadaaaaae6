package org.merit.bench;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.Run;
import org.merit.solver.Search;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;
import org.merit.solver.Solver;

/**
 * Another library's heuristic as a solver, so that it has Merit's objective, constraint handling,
 * clock and audit. It searches the unit cube, where every gene has the same scale.
 */
abstract class Peer implements Solver {
  private final String name;

  Peer(String name) {
    this.name = name;
  }

  @Override
  public String id() {
    return name.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Set<Feature> features() {
    return Search.features();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return SearchParameters.and();
  }

  @Override
  public Outcome solve(DispatchProblem problem, Settings settings, Run run) {
    boolean repairing = !settings.get(SearchParameters.CONSTRAINTS).equals("penalty");
    minimise(new Cube(run.search(), repairing), run.random().nextLong());
    return run.search().best();
  }

  abstract void minimise(Cube cube, long seed);
}
