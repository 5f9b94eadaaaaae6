package org.merit.operations.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Prices;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.ReferenceSolver;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;

/**
 * A series of runs, set against the lower bound.
 *
 * @param dispatch the best run's, unless it has none or the case is proven infeasible
 */
public record SolveResult(
    RunSeries series, BoundResult boundResult, Optional<AuditedDispatch> dispatch) {
  /** Searches for a bound, unless the solver is the one that would be asked, or has failed. */
  public static SolveResult of(RunSeries series, BoundSearch search, RunMonitor monitor) {
    RunResult best = series.best();
    DispatchProblem problem = series.task().problem();
    if (series.task().solver() instanceof ReferenceSolver || best.status() == Status.FAILED) {
      return of(series, BoundResult.NONE, search, monitor);
    }
    if (best.audit().isEmpty() || best.prices().any()) {
      return of(series, search.execute(problem, monitor), search, monitor);
    }
    BoundAndPrices found =
        BoundAndPrices.search(problem, best.audit().get(), search, search.pricing(), monitor);
    return of(series, found.boundResult(), found.prices());
  }

  /** Sets a series against a bound that is known already, and finds its prices if it needs any. */
  static SolveResult of(
      RunSeries series, BoundResult found, BoundSearch search, RunMonitor monitor) {
    RunResult best = series.best();
    DispatchProblem problem = series.task().problem();
    // The reference solver has tried to price its own schedule, within the time of its run.
    boolean tried =
        series.task().solver() instanceof ReferenceSolver && !PriceSearch.isDirect(problem);
    Prices own =
        best.audit()
            .filter(
                audit ->
                    audit.feasible()
                        && !tried
                        && !best.prices().any()
                        && !AuditedDispatch.isNear(audit, found))
            .map(audit -> search.pricing().execute(problem, audit.schedule(), monitor))
            .orElse(best.prices());
    return of(series, found, own);
  }

  /** A solver's own bound, or its "infeasible", stands unless the search has refuted it. */
  private static SolveResult of(RunSeries claimed, BoundResult found, Prices own) {
    RunSeries series =
        found.bestCost().isPresent() ? claimed.given(found.bestCost().getAsDouble()) : claimed;
    RunResult best = series.best();
    BoundResult boundResult = inForce(best, found);
    // A near miss is of no use once the case is proven infeasible.
    Optional<AuditedDispatch> dispatch =
        best.audit()
            .filter(audit -> boundResult.status() != Status.INFEASIBLE)
            .map(
                audit ->
                    AuditedDispatch.of(series.task().problem(), audit, boundResult, own)
                        .preferringOptimumPrices());
    return new SolveResult(series, boundResult, dispatch);
  }

  /**
   * Judges a series that was read from a file whose claims cannot be trusted: its bound and its
   * prices are searched for afresh, and it is optimal only if that search proves so.
   */
  public static SolveResult provenAgain(RunSeries series, BoundSearch search, RunMonitor monitor) {
    SolveResult found = of(series, search, monitor);
    boolean optimal =
        found
            .audit()
            .map(found.boundResult::gap)
            .filter(gap -> gap.orElse(1) <= Gap.OPTIMAL)
            .isPresent();
    if (!optimal) {
      return found;
    }
    RunResult run = found.series.best();
    RunResult best =
        new RunResult(
            run.seed(),
            Status.OPTIMAL,
            run.audit(),
            found.boundResult.lowerBound(),
            run.evaluations(),
            run.evaluationsToTarget(),
            run.seconds(),
            run.findings(),
            run.trace(),
            run.prices());
    List<RunSummary> runs =
        series.runs().stream()
            .map(each -> each.seed() == best.seed() ? RunSummary.of(best) : each)
            .toList();
    return new SolveResult(
        new RunSeries(series.task(), best, runs, series.findings()),
        found.boundResult,
        found.dispatch);
  }

  private static BoundResult inForce(RunResult best, BoundResult found) {
    if (best.lowerBound().isPresent()
        || best.status() == Status.INFEASIBLE
        || found.equals(BoundResult.NONE)) {
      return new BoundResult(
          best.status(),
          best.lowerBound(),
          best.audit().filter(Audit::feasible),
          found.prices(),
          List.of());
    }
    return best.status().isFeasible() ? found.given(best.cost().orElseThrow()) : found;
  }

  public DispatchProblem problem() {
    return series.task().problem();
  }

  /** Returns the best run's status, unless it found nothing and there is proven to be nothing. */
  public Status status() {
    return boundResult.status() == Status.INFEASIBLE ? Status.INFEASIBLE : series.best().status();
  }

  /**
   * Returns the gap that the solver was asked to stop at, if the result is within that and is not
   * proven optimal.
   */
  public OptionalDouble gapReached() {
    double gap = audit().map(boundResult::gap).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    return status() == Status.FEASIBLE
        ? AskedGap.reached(series.task(), gap)
        : OptionalDouble.empty();
  }

  public Optional<Audit> audit() {
    return dispatch.map(AuditedDispatch::audit);
  }

  public Optional<Margins> margins() {
    return dispatch.flatMap(AuditedDispatch::margins);
  }

  public List<Finding> findings() {
    boolean overruled = status() != series.best().status();
    List<Finding> findings = new ArrayList<>();
    audit().ifPresent(audit -> findings.addAll(DispatchWarnings.of(problem(), audit)));
    series.findings().stream()
        .filter(finding -> !overruled || isAboutTheRuns(finding))
        .forEach(findings::add);
    findings.addAll(boundResult.findings());
    return findings;
  }

  private static boolean isAboutTheRuns(Finding finding) {
    return finding.severity() != Finding.Severity.ERROR || finding.code().equals("solver-fault");
  }
}
