package org.merit.report.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.merit.charts.CostScale;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Prices;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.BoundResult;
import org.merit.solver.runner.Gap;
import org.merit.study.store.Manifest;
import org.merit.study.store.Manifest.RecordedCase;
import org.merit.study.store.StoredRun;
import org.merit.study.store.StudyResults;

/**
 * Every solver's runs on one case, in the study's order, and the tests between them.
 *
 * @param priced the cheapest run with its prices; only for a case with a network, commitment or
 *     storage
 */
public record CaseStatistics(
    RecordedCase subject,
    List<Sample> samples,
    List<Comparison> comparisons,
    Optional<AuditedDispatch> priced) {
  /** More cases than this would make a page that no browser opens, so the rest show no best run. */
  public static final int MOST_DETAILED = 50;

  public CaseStatistics(RecordedCase subject, List<Sample> samples, List<Comparison> comparisons) {
    this(subject, samples, comparisons, Optional.empty());
  }

  /** Reads one case's runs. */
  public static CaseStatistics of(StudyResults results, int caseIndex) {
    return of(results, caseIndex, (subject, entrant, run) -> {});
  }

  static CaseStatistics of(StudyResults results, int caseIndex, StudyStatistics.Onlooker onlooker) {
    Manifest manifest = results.manifest();
    List<Sample> samples =
        IntStream.range(0, manifest.entrants().size())
            .mapToObj(
                i ->
                    new Sample(
                        manifest.entrants().get(i).label(),
                        action ->
                            results.forEach(
                                caseIndex,
                                i,
                                action.andThen(run -> onlooker.read(caseIndex, i, run)))))
            .toList();
    CaseStatistics plain =
        new CaseStatistics(
            manifest.cases().get(caseIndex),
            samples,
            Comparison.ofAllPairs(samples.stream().map(Sample::costs).toList()));
    DispatchProblem problem = plain.subject.problem();
    if ((problem.network().isEmpty() && !AuditedDispatch.isScheduled(problem))
        || caseIndex >= MOST_DETAILED) {
      return plain;
    }
    return new CaseStatistics(
        plain.subject,
        samples,
        plain.comparisons,
        plain.bestAudit().map(audit -> results.priced(caseIndex, audit)));
  }

  /** Returns what gaps are measured from: the proven optimum, or else the lower bound. */
  public OptionalDouble reference() {
    return subject.optimum().isPresent() ? subject.optimum() : subject.lowerBound();
  }

  public String referenceName() {
    return subject.optimum().isPresent() ? "optimum" : "lower bound";
  }

  /** Returns a cost's gap as a share of that cost; NaN if nothing was proven. */
  public double gap(double cost) {
    double gap = Gap.of(cost, reference().orElse(Double.NaN));
    // The optimum is proven to this tolerance, so a run may fall a hair under it.
    return gap < 0 && gap >= -Gap.OPTIMAL ? 0 : gap;
  }

  /** Returns the share of a sample's runs that reached the target; NaN without a target. */
  public double successRate(Sample sample) {
    return subject.targetCost().isPresent()
        ? (double) sample.successes() / sample.runs()
        : Double.NaN;
  }

  /** Returns the sample with the cheapest feasible run. */
  public Optional<Sample> cheapest() {
    return samples.stream()
        .filter(sample -> sample.feasible() > 0)
        .min(Comparator.comparingDouble(sample -> sample.cost().orElseThrow().lowest()));
  }

  /** Audits the cheapest feasible run again. */
  public Optional<Audit> bestAudit() {
    return cheapest()
        .flatMap(Sample::best)
        .flatMap(StoredRun::dispatch)
        .map(schedule -> Audit.of(subject.problem(), schedule));
  }

  /** Returns that run with its prices, if they were worked out. */
  public Optional<AuditedDispatch> bestDispatch() {
    return priced.or(
        () ->
            bestAudit()
                .map(
                    audit ->
                        AuditedDispatch.of(
                            subject.problem(), audit, BoundResult.NONE, Prices.NONE)));
  }

  public String costUnit() {
    return subject.problem().horizon().costUnit();
  }

  /**
   * Returns the scale that reads best: gaps, unless there is no bound or it is far from all runs.
   */
  public CostScale scale() {
    double best = cheapest().flatMap(Sample::cost).map(Distribution::lowest).orElse(Double.NaN);
    boolean tight = subject.optimum().isPresent() || gap(best) < 0.01;
    return tight
        ? CostScale.gap(referenceName(), reference().orElseThrow())
        : CostScale.linear("Cost (" + costUnit() + ")", reference());
  }
}
