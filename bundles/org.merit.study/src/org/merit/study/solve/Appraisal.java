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
  /** Searches for a bound unless the solver gave its own, or there is nothing left to learn. */
  public static Appraisal of(Solution solution, BoundSearch search, RunMonitor monitor) {
    RunResult best = solution.best();
    DispatchProblem problem = solution.task().problem();
    Proof proof =
        new Proof(
            best.status(),
            best.lowerBound(),
            best.status().isFeasible() ? best.cost() : OptionalDouble.empty(),
            List.of());
    boolean open =
        best.status() == Status.NOT_FOUND
            || (best.status() == Status.FEASIBLE && best.lowerBound().isEmpty());
    if (open && !(solution.task().solver() instanceof ReferenceSolver)) {
      proof = search.execute(problem, monitor);
      if (best.status().isFeasible()) {
        proof = proof.given(best.cost().orElseThrow());
      }
    }
    return new Appraisal(solution, proof, best.audit().flatMap(audit -> margins(problem, audit)));
  }

  /** Returns the prices of a feasible dispatch of one period; ramps tie a profile's together. */
  public static Optional<Margins> margins(DispatchProblem problem, Audit audit) {
    return audit.feasible() && problem.periods() == 1
        ? Optional.of(Margins.of(problem, audit.schedule().outputsMw(0)))
        : Optional.empty();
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
