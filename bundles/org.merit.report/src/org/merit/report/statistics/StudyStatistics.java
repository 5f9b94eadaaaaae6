package org.merit.report.statistics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merit.study.store.Manifest;
import org.merit.study.store.StudyResults;

/** The statistics of a whole study. */
public record StudyStatistics(Manifest manifest, List<CaseStatistics> cases) {
  /**
   * Reads every run once.
   *
   * @throws UncheckedIOException if the results have changed or gone since they were opened
   */
  public static StudyStatistics of(StudyResults results) {
    return new StudyStatistics(
        results.manifest(),
        IntStream.range(0, results.manifest().cases().size())
            .mapToObj(i -> CaseStatistics.of(results, i))
            .toList());
  }

  /** Ranks the solvers by their median costs, on the cases where each of them has a run. */
  public Optional<Friedman> friedman() {
    return Friedman.of(
        cases.stream()
            .filter(each -> each.samples().stream().allMatch(sample -> sample.runs() > 0))
            .map(each -> each.samples().stream().mapToDouble(Sample::rankedMedian).toArray())
            .toList());
  }
}
