package org.merit.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.merit.charts.Box;
import org.merit.charts.BoxChart;
import org.merit.charts.Curve;
import org.merit.charts.DispatchChart;
import org.merit.charts.LineChart;
import org.merit.charts.Theme;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.report.page.Digits;
import org.merit.report.page.Page;
import org.merit.report.statistics.CaseStatistics;
import org.merit.report.statistics.Comparison;
import org.merit.report.statistics.Sample;
import org.merit.report.statistics.TraceSample;
import org.merit.study.store.StoredRun;

/** The part of a study's page that is about one case. */
final class CaseSection {
  private static final int HEIGHT = 420;
  private static final int LOW = 280;
  private static final int MOST_PAIRS = 66;
  private static final int MOST_INDICATORS = 6;

  private final Page page;
  private final CaseStatistics statistics;
  private final DispatchProblem problem;
  private final String prefix;

  CaseSection(Page page, CaseStatistics statistics, int number) {
    this.page = page;
    this.statistics = statistics;
    problem = statistics.subject().problem();
    prefix = number + "-" + Page.slug(statistics.subject().label()) + "-";
  }

  void tables() {
    page.section(statistics.subject().label());
    OptionalDouble reference = statistics.reference();
    page.paragraph(
        StudyPage.count(problem.size(), "unit")
            + ", "
            + (problem.isProfile()
                ? StudyPage.count(problem.periods(), "period")
                : Figures.mw(problem.demandMw()))
            + ". Costs are in "
            + statistics.costUnit()
            + ". "
            + (reference.isPresent()
                ? "Gaps are to the proven "
                    + statistics.referenceName()
                    + ", "
                    + Digits.fixed(reference.getAsDouble(), 4)
                    + "."
                : "No bound was proven, so there are no gaps."));
    page.table(SummaryTables.forReading(statistics));
    statistics
        .samples()
        .forEach(sample -> sample.firstSetback().ifPresent(run -> setback(sample, run)));
    if (statistics.comparisons().size() > MOST_PAIRS) {
      page.note("The " + statistics.comparisons().size() + " pairwise tests are in tests.csv.");
    } else if (!statistics.comparisons().isEmpty()) {
      page.heading("Pairwise tests");
      page.table(TestTables.forReading(statistics));
      page.note(
          "Two-sided Mann-Whitney tests. A solver is named cheaper if Holm's p, corrected over this case's pairs, is under "
              + Comparison.LEVEL
              + ". A is the chance that a run of the first beats a run of the second.");
    }
  }

  private void setback(Sample sample, StoredRun run) {
    page.warning(
        sample.label()
            + ": "
            + StudyPage.count(sample.runs() - sample.feasible(), "run")
            + " of "
            + sample.runs()
            + " ended without a feasible dispatch"
            + (sample.failed() > 0 ? ", " + sample.failed() + " by a fault" : "")
            + ". The first, seed "
            + run.seed()
            + ": "
            + run.message());
  }

  void charts() throws IOException {
    Optional<Sample> cheapest = statistics.cheapest();
    if (cheapest.isEmpty()) {
      page.note("No run is feasible, so there are no costs to draw.");
      return;
    }
    List<Curve> curves =
        statistics.samples().stream().map(sample -> sample.convergence().cost()).toList();
    if (!curves.stream().allMatch(Curve::isEmpty)) {
      page.chart(
          prefix + "convergence",
          HEIGHT + 6 * curves.size(),
          "Best feasible cost so far: the median run, in a band from the lower to the upper quartile. A curve starts once most runs are feasible."
              + sampled(),
          () -> LineChart.convergence(curves, "Evaluations", statistics.scale(), Theme.LIGHT));
    }
    List<Box> boxes = statistics.samples().stream().map(Sample::box).toList();
    page.chart(
        prefix + "costs",
        BoxChart.height(boxes.size()),
        "Final costs of the feasible runs: median, quartiles, best and worst. On an axis of gaps, optimal runs are drawn at 0.00001%.",
        () -> BoxChart.of(boxes, statistics.scale(), Theme.LIGHT));
    dispatch(cheapest.get());
    for (String name :
        statistics.samples().stream()
            .flatMap(sample -> sample.convergence().indicators().keySet().stream())
            .distinct()
            .limit(MOST_INDICATORS)
            .toList()) {
      List<Curve> values =
          statistics.samples().stream()
              .map(
                  sample ->
                      sample
                          .convergence()
                          .indicators()
                          .getOrDefault(name, new Curve(sample.label(), List.of())))
              .toList();
      page.chart(
          prefix + "indicator-" + Page.slug(name),
          LOW,
          "The solvers' own measure '" + name + "': median and quartiles." + sampled(),
          () -> LineChart.of(values, "Evaluations", name, Theme.LIGHT));
    }
  }

  private String sampled() {
    return statistics.samples().stream().anyMatch(sample -> sample.runs() > TraceSample.MOST_TRACES)
        ? " Drawn from each solver's first " + TraceSample.MOST_TRACES + " runs."
        : "";
  }

  private void dispatch(Sample sample) throws IOException {
    StoredRun best = sample.best().orElseThrow();
    double[] outputsMw = best.dispatch().orElseThrow().outputsMw(0);
    page.chart(
        prefix + "dispatch",
        HEIGHT,
        "The best dispatch"
            + (problem.isProfile() ? ", in its first period: " : ": ")
            + sample.label()
            + ", seed "
            + best.seed()
            + ", "
            + Digits.fixed(Sample.costOf(best), 4)
            + " "
            + statistics.costUnit()
            + ".",
        () -> DispatchChart.of(problem.units(), outputsMw, Theme.LIGHT));
  }
}
