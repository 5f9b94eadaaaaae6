package org.merit.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Periods;
import org.merit.dispatch.Shedding;
import org.merit.formats.scenario.Scenario;
import org.merit.operations.solve.DispatchWarnings;
import org.merit.report.page.Digits;
import org.merit.report.statistics.CaseStatistics;
import org.merit.report.statistics.Comparison;
import org.merit.report.statistics.Friedman;
import org.merit.report.statistics.Sample;
import org.merit.solver.runner.Budget;
import org.merit.study.ScenarioJson;
import org.merit.study.store.Manifest;
import org.merit.study.store.StoredRun;

/** The sentences that go with a study's tables, on its page and in the workbench. */
public final class Remarks {
  public static final String FIGURES =
      "Every dispatch was audited. Costs and gaps describe the feasible runs only; in tests and ranks, any other run counts as worse than all of them. Evaluations to target is the median over the runs that succeeded; evaluations and seconds are means.";
  public static final String PAIRWISE_TESTS =
      "Two-sided Mann-Whitney tests. A solver is named cheaper if Holm's p, corrected over this case's pairs, is under "
          + Comparison.LEVEL
          + ". A is the chance that a run of the first beats a run of the second.";
  public static final String BUILDS =
      "Content is a digest of the bundle's classes and resources, and of the plug-ins that it uses. Merit's own solvers may have several builds in one study, since a seed keeps its result across releases.";
  public static final String NOTHING_FEASIBLE =
      "No run is feasible, so there are no costs to draw.";

  private Remarks() {}

  public static String design(Manifest manifest) {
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

  /** Describes a case, and what its gaps are measured from. */
  public static String subject(CaseStatistics statistics) {
    DispatchProblem problem = statistics.subject().problem();
    OptionalDouble reference = statistics.reference();
    return count(problem.size(), "unit")
        + ", "
        + span(problem)
        + ". "
        + features(problem)
        + options(statistics.subject().options())
        + "Costs are in "
        + statistics.costUnit()
        + ". "
        + (reference.isPresent()
            ? "Gaps are to the proven "
                + statistics.referenceName()
                + ", "
                + Digits.fixed(reference.getAsDouble(), 4)
                + "."
            : "No bound was proven, so there are no gaps.");
  }

  /** Names a sample's cheapest run, as in "faga, seed 3, 8194.3561 $/h". */
  public static String bestRun(CaseStatistics statistics, Sample sample) {
    StoredRun best = sample.best().orElseThrow();
    return sample.label()
        + ", seed "
        + best.seed()
        + ", "
        + Digits.fixed(Sample.costOf(best), 4)
        + " "
        + statistics.costUnit();
  }

  /**
   * Names each solver that had runs without a feasible dispatch, and what the best run is warned
   * of.
   */
  public static List<String> setbacks(CaseStatistics statistics) {
    DispatchProblem problem = statistics.subject().problem();
    Stream<String> warnings =
        problem.constraint(Shedding.class).isEmpty() && problem.stores().isEmpty()
            ? Stream.empty()
            : statistics.bestAudit().stream()
                .flatMap(audit -> DispatchWarnings.of(problem, audit).stream())
                .map(
                    warning ->
                        "In the best run, " + warning.message().replaceFirst("^Store", "store"));
    return Stream.concat(
            statistics.samples().stream()
                .flatMap(sample -> sample.firstSetback().map(run -> setback(sample, run)).stream()),
            warnings)
        .toList();
  }

  public static String ranks(Friedman test) {
    return "Friedman's test on the median costs of "
        + test.cases()
        + " cases: χ² = "
        + Digits.rough(test.chiSquared())
        + " with "
        + count(test.meanRanks().size() - 1, "degree")
        + " of freedom, p = "
        + Digits.p(test.p())
        + ". Rank 1 is the best."
        + (test.cases() < 10 ? " With so few cases the p-value is rough." : "");
  }

  /** Returns a count with its noun, such as "2 runs". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String span(DispatchProblem problem) {
    Periods horizon = problem.horizon();
    if (!horizon.isProfile()) {
      return Figures.mw(problem.demandMw());
    }
    return count(horizon.count(), horizon.noun())
        + (horizon.hours() == 1 ? "" : " of " + Figures.exact(horizon.minutes()) + " minutes");
  }

  /** Leaves out the features that {@link #span} has stated. */
  private static String features(DispatchProblem problem) {
    List<String> labels =
        problem.features().stream()
            .filter(each -> each != Feature.LOAD_PROFILE && each != Feature.PERIOD_LENGTH)
            .map(Feature::label)
            .toList();
    return labels.isEmpty() ? "" : "The case has " + String.join(", ", labels) + ". ";
  }

  private static String options(Scenario options) {
    return options.isEmpty() ? "" : "What-if options: " + ScenarioJson.describe(options) + ". ";
  }

  private static String setback(Sample sample, StoredRun run) {
    return sample.label()
        + ": "
        + count(sample.runs() - sample.feasible(), "run")
        + " of "
        + sample.runs()
        + " ended without a feasible dispatch"
        + (sample.failed() > 0 ? ", " + sample.failed() + " by a fault" : "")
        + ". The first, seed "
        + run.seed()
        + ": "
        + ScenarioJson.withKeys(run.message());
  }
}
