package org.merit.solver.contract;

import java.util.List;
import org.merit.dispatch.Finding;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;
import org.merit.solver.runner.Task;

/** A solver on a sample that it has accepted. */
record Trial(Solver solver, Sample sample, Settings settings) {
  /** A budget that lifts the limit on generations, and is never used up. */
  static final Budget ENDLESS = Budget.UNLIMITED.withEvaluations(Long.MAX_VALUE);

  /** Returns a trial at the default settings for each sample that the solver takes. */
  static List<Trial> all(Solver solver) throws Breach {
    List<Trial> trials =
        Sample.all().stream()
            .map(sample -> new Trial(solver, sample, Settings.defaults(solver)))
            .filter(Trial::isAccepted)
            .toList();
    Breach.unless(!trials.isEmpty(), "It refuses every case, even two quadratic units.");
    return trials;
  }

  boolean isAccepted() {
    try {
      Task.of(solver, sample.problem(), settings, ENDLESS);
      return true;
    } catch (RefusalException e) {
      return false;
    }
  }

  /** Returns this trial with the least population that the solver declares, if it has one. */
  Trial smallest() {
    for (Parameter<?> parameter : solver.parameters()) {
      if (parameter.key().equals(SearchParameters.POPULATION.key())
          && parameter.kind() == Parameter.Kind.INTEGER) {
        Trial trial =
            new Trial(
                solver, sample, settings.with(SearchParameters.POPULATION, (int) parameter.min()));
        return trial.isAccepted() ? trial : this;
      }
    }
    return this;
  }

  RunResult run(long seed, long evaluations, RunMonitor monitor) throws Breach {
    return run(seed, Budget.UNLIMITED.withEvaluations(evaluations), monitor);
  }

  /** Runs the solver; a fault, such as an exception, is a breach whatever rule is being checked. */
  RunResult run(long seed, Budget budget, RunMonitor monitor) throws Breach {
    try {
      RunResult result = Task.of(solver, sample.problem(), settings, budget).run(seed, monitor);
      require(result.status() != Status.FAILED, "a run failed. " + findings(result));
      return result;
    } catch (RefusalException e) {
      throw new Breach(sample.where() + " it refused what it had accepted: " + e.getMessage());
    }
  }

  void require(boolean kept, String deed) throws Breach {
    Breach.unless(kept, sample.where() + " " + deed);
  }

  static String findings(RunResult result) {
    return String.join(" ", result.findings().stream().map(Finding::message).toList());
  }
}
