package org.merit.report;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.merit.report.page.Digits;
import org.merit.report.page.Grid;
import org.merit.report.statistics.CaseStatistics;
import org.merit.report.statistics.Comparison;
import org.merit.report.statistics.Friedman;
import org.merit.report.statistics.MannWhitney;
import org.merit.report.statistics.StudyStatistics;
import org.merit.study.store.Manifest;

/** The outcomes of the statistical tests. */
public final class TestTables {
  private TestTables() {}

  /** Returns one case's pairwise tests, rounded for reading. */
  public static Grid forReading(CaseStatistics subject) {
    Grid grid = new Grid(4, "First", "Second", "Cheaper", "Effect", "A", "U", "p", "Holm's p");
    for (Comparison pair : subject.comparisons()) {
      MannWhitney test = pair.test();
      grid.row(
          label(subject, pair.first()),
          label(subject, pair.second()),
          pair.winner().isPresent() ? label(subject, pair.winner().getAsInt()) : "not shown",
          test.magnitude(),
          Digits.fixed(test.effect(), 3),
          Digits.exact(test.u()),
          Digits.p(test.p()),
          Digits.p(pair.adjustedP()));
    }
    return grid;
  }

  /** Returns the solvers by their mean ranks, the best first. */
  public static Grid ranks(Manifest manifest, Friedman test) {
    Grid grid = new Grid(1, "Solver", "Mean rank");
    IntStream.range(0, test.meanRanks().size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> test.meanRanks().get(i)))
        .forEach(
            i ->
                grid.row(
                    manifest.entrants().get(i).label(), Digits.fixed(test.meanRanks().get(i), 2)));
    return grid;
  }

  static Grid exact(StudyStatistics study) {
    Grid grid = new Grid(3, "case", "first", "second", "u", "p", "holm_p", "effect");
    for (CaseStatistics subject : study.cases()) {
      for (Comparison pair : subject.comparisons()) {
        grid.row(
            subject.subject().label(),
            label(subject, pair.first()),
            label(subject, pair.second()),
            Digits.exact(pair.test().u()),
            Digits.exact(pair.test().p()),
            Digits.exact(pair.adjustedP()),
            Digits.exact(pair.test().effect()));
      }
    }
    return grid;
  }

  private static String label(CaseStatistics subject, int sample) {
    return subject.samples().get(sample).label();
  }
}
