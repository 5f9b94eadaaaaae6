package org.merit.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.report.page.Digits;
import org.merit.report.page.Grid;
import org.merit.report.page.Page;
import org.merit.report.statistics.Friedman;
import org.merit.report.statistics.StudyStatistics;
import org.merit.solver.runner.Budget;
import org.merit.study.store.Manifest;

/** A study's report.html. */
final class StudyPage {
  /** More cases than this would make a page that no browser opens. */
  private static final int MOST_CHARTED = 50;

  private StudyPage() {}

  static void write(StudyStatistics study, List<Finding> findings, Path folder) throws IOException {
    Page page = new Page(folder, "Dispatch study");
    findings.forEach(finding -> page.warning(finding.message()));
    page.paragraph(design(study.manifest()));
    page.note(
        "Every dispatch was audited. Costs and gaps describe the feasible runs only; in tests and ranks, any other run counts as worse than all of them. Evaluations to target is the median over the runs that succeeded; evaluations and seconds are means.");
    if (study.cases().size() > MOST_CHARTED) {
      page.warning("Only the first " + MOST_CHARTED + " cases have charts.");
    }
    study.friedman().ifPresent(test -> ranks(page, study.manifest(), test));
    for (int i = 0; i < study.cases().size(); i++) {
      CaseSection section = new CaseSection(page, study.cases().get(i), i + 1);
      section.tables();
      if (i < MOST_CHARTED) {
        section.charts();
      }
    }
    settings(page, study.manifest());
    page.write();
  }

  private static String design(Manifest manifest) {
    Budget budget = manifest.budget();
    return count(manifest.cases().size(), "case")
        + " × "
        + count(manifest.entrants().size(), "solver")
        + " × "
        + count(manifest.runs(), "run")
        + ", from seed "
        + manifest.seed()
        + ". "
        + (budget.evaluations().isPresent()
            ? "Each run may use " + count(budget.evaluations().getAsLong(), "evaluation") + ". "
            : "There is no common budget of evaluations, so the solvers' efforts may differ. ")
        + (budget.seconds().isPresent()
            ? "A run ends after "
                + Figures.brief(budget.seconds().getAsDouble())
                + " s, so a seed may not give the same result again. "
            : "")
        + "A run succeeds within "
        + Digits.rough(100 * manifest.targetGap())
        + "% of the optimum, or of the lower bound where no optimum is proven.";
  }

  private static void ranks(Page page, Manifest manifest, Friedman test) {
    page.section("Ranks across cases");
    page.table(TestTables.ranks(manifest, test));
    page.note(
        "Friedman's test on the median costs of "
            + test.cases()
            + " cases: χ² = "
            + Digits.rough(test.chiSquared())
            + " with "
            + count(test.meanRanks().size() - 1, "degree")
            + " of freedom, p = "
            + Digits.p(test.p())
            + ". Rank 1 is the best."
            + (test.cases() < 10 ? " With so few cases the p-value is rough." : ""));
  }

  private static void settings(Page page, Manifest manifest) {
    page.section("Settings");
    Grid grid = new Grid(3, "Label", "Solver", "Parameters");
    for (Manifest.Entrant entrant : manifest.entrants()) {
      grid.row(
          entrant.label(),
          entrant.solver(),
          entrant.parameters().entrySet().stream()
              .filter(each -> !each.getValue().isEmpty())
              .map(each -> each.getKey() + "=" + each.getValue())
              .collect(Collectors.joining(", ")));
    }
    page.table(grid);
    page.note(
        "Run with Merit "
            + manifest.productVersion()
            + ". Beside this page are runs.csv, summary.csv, tests.csv, summary.tex and the charts as SVG.");
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
