package org.merit.solver.contract;

import java.util.List;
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

/** A sound random search, for tests to override with one fault each. */
class RandomSearch implements Solver {
  @Override
  public String id() {
    return "random";
  }

  @Override
  public String name() {
    return "Random search";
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

    return search(run, new double[run.search().dimension()]);
  }

  static Outcome search(Run run, double[] genes) {
    do {
      run.search().randomize(genes);
      run.search().evaluate(genes);
    } while (run.hasBudget());
    return run.search().best();
  }
}
