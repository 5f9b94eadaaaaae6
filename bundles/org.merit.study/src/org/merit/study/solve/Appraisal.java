package org.merit.study.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Margins;
import org.merit.solver.runner.ReferenceSolver;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;

/** A solution, set against the lower bound, with its prices. */
public record Appraisal(Solution solution, Proof proof, Optional<Margins> margins) {
  /** Searches for a bound, unless the solver is the one that would be asked, or has failed. */
  public static Appraisal of(Solution solution, BoundSearch search, RunMonitor monitor) {
    boolean settled =
        solution.task().solver() instanceof ReferenceSolver
            || solution.best().status() == Status.FAILED;
    return of(solution, settled ? Proof.NONE : search.execute(solution.task().problem(), monitor));
  }

  /**
   * Sets a solution against a proof. A solver's own bound, or its "infeasible", stands unless that
   * refutes it.
   */
  static Appraisal of(Solution claimed, Proof found) {
    Solution solution =
        found.bestCost().isPresent() ? claimed.given(found.bestCost().getAsDouble()) : claimed;
    RunResult best = solution.best();
    Proof proof = found;
    if (best.lowerBound().isPresent()
        || best.status() == Status.INFEASIBLE
        || found.equals(Proof.NONE)) {
      proof =
          new Proof(
              best.status(),
              best.lowerBound(),
              best.status().isFeasible() ? best.cost() : OptionalDouble.empty(),
              List.of());
    } else if (best.status().isFeasible()) {
      proof = found.given(best.cost().orElseThrow());
    }
    return new Appraisal(
        solution, proof, best.audit().flatMap(audit -> margins(solution.task().problem(), audit)));
  }

  /** Returns the prices of a feasible dispatch of one period; ramps tie a profile's together. */
  public static Optional<Margins> margins(DispatchProblem problem, Audit audit) {
    return audit.feasible() && problem.periods() == 1
        ? Optional.of(Margins.of(problem, audit.schedule().outputsMw(0)))
        : Optional.empty();
  }

  /** Returns the best schedule by the hour, if there is one and it has several. */
  public Optional<Hours> hours() {
    DispatchProblem problem = solution.task().problem();
    return audit()
        .filter(audit -> problem.periods() > 1)
        .map(
            audit ->
                new Hours(
                    problem,
                    audit.schedule(),
                    audit.feasible() ? solution.best().hourlyPrices() : List.of()));
  }

  /** Returns the best run's status, unless it found nothing and there is proven to be nothing. */
  public Status status() {
    return proof.status() == Status.INFEASIBLE ? Status.INFEASIBLE : solution.best().status();
  }

  /** Returns the best run's audit; a near miss is of no use once the case is proven infeasible. */
  public Optional<Audit> audit() {
    return status() == Status.INFEASIBLE ? Optional.empty() : solution.best().audit();
  }

  public List<Finding> findings() {
    boolean overruled = status() != solution.best().status();
    return Stream.concat(
            solution.findings().stream().filter(finding -> !overruled || isAboutTheRuns(finding)),
            proof.findings().stream())
        .toList();
  }

  private static boolean isAboutTheRuns(Finding finding) {
    return finding.severity() != Finding.Severity.ERROR || finding.code().equals("solver-fault");
  }
}
