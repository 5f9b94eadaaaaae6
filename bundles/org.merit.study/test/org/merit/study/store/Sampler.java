package org.merit.study.store;

import java.util.List;
import java.util.Set;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.solver.Attachment;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.Run;
import org.merit.solver.Search;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;
import org.merit.solver.Solver;

/** Random search, which throws for about the given share of seeds. */
record Sampler(String id, double faultRate) implements Solver {
  static final Parameter<Attachment> NOTES = Parameter.file("notes", "Any file.");

  @Override
  public String name() {
    return id;
  }

  @Override
  public Set<Feature> features() {
    return Search.features();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return SearchParameters.and(NOTES);
  }

  @Override
  public Outcome solve(DispatchProblem problem, Settings settings, Run run) {
    if (run.random().nextDouble() < faultRate) {
      throw new IllegalStateException("boom");
    }
    double[] genes = new double[problem.size()];
    while (run.search().nextGeneration()) {
      run.search().randomize(genes);
      run.search().evaluate(genes);
      run.indicate("first", genes[0]);
    }
    return run.search().best();
  }
}
