package org.merit.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.merit.charts.Box;
import org.merit.charts.BoxChart;
import org.merit.charts.Curve;
import org.merit.charts.LineChart;
import org.merit.charts.MeritChart;
import org.merit.charts.MeritOrder;
import org.merit.charts.PriceRange;
import org.merit.charts.ScheduleChart;
import org.merit.charts.network.NetworkChart;
import org.merit.charts.network.NetworkState;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.report.page.HtmlPage;
import org.merit.report.statistics.CaseStatistics;
import org.merit.report.statistics.Sample;
import org.merit.report.statistics.TraceSample;

/** The charts of one case. A chart is absent where no run gives it anything to show. */
public record CaseCharts(CaseStatistics statistics) {
  private static final int HEIGHT = 420;
  private static final int LOW = 280;
  private static final int TALL = 640;
  private static final int FEW_BUSES = 30;

  public Optional<Figure> convergence() {
    List<Curve> curves =
        statistics.samples().stream().map(sample -> sample.convergence().cost()).toList();
    if (statistics.cheapest().isEmpty() || curves.stream().allMatch(Curve::isEmpty)) {
      return Optional.empty();
    }
    return Optional.of(
        new Figure(
            "convergence",
            HEIGHT + 6 * curves.size(),
            "Best feasible cost so far: the median run, in a band from the lower to the upper quartile. A curve starts once most runs are feasible."
                + sampled(),
            theme -> LineChart.convergence(curves, "Evaluations", statistics.scale(), theme)));
  }

  public Optional<Figure> costs() {
    if (statistics.cheapest().isEmpty()) {
      return Optional.empty();
    }
    List<Box> boxes = statistics.samples().stream().map(Sample::box).toList();
    return Optional.of(
        new Figure(
            "costs",
            BoxChart.height(boxes.size()),
            "Final costs of the feasible runs: median, quartiles, best and worst. On an axis of gaps, optimal runs are drawn at 0.00001%.",
            theme -> BoxChart.of(boxes, statistics.scale(), theme)));
  }

  /** Returns the charts of the cheapest run's schedule, its dispatch first. */
  public List<Figure> schedule() {
    return statistics.cheapest().map(this::schedule).orElse(List.of());
  }

  /** Returns the one of those charts that has a title, if the case has it. */
  public Optional<Figure> schedule(String title) {
    return schedule().stream()
        .filter(figure -> figure.name().equals(HtmlPage.slug(title)))
        .findFirst();
  }

  /** Returns the merit order of the cheapest run; for a profile, in the period of the peak. */
  public Optional<Figure> meritOrder() {
    DispatchProblem problem = statistics.subject().problem();
    return statistics
        .bestDispatch()
        .map(
            best ->
                new Figure(
                    "merit-order",
                    HEIGHT,
                    meritCaption(best),
                    theme ->
                        MeritChart.of(
                            new MeritOrder(
                                problem,
                                best.audit(),
                                isPriced(problem) ? best.prices() : ownPrice(problem, best.audit()),
                                best.hasOptimumPrices(),
                                MeritOrder.peak(problem)),
                            theme)));
  }

  /** Returns the diagram of the cheapest run, if the case has a network. */
  public Optional<Figure> network() {
    return networkPeriod()
        .map(
            solved ->
                new Figure(
                    "network",
                    solved.problem().loadsMw(0).length > FEW_BUSES ? TALL : HEIGHT,
                    "The network in the best run"
                        + (solved.problem().periods() == 1
                            ? "."
                            : mostCongested(solved.problem(), solved.prices()).isPresent()
                                ? ", when its prices are furthest apart."
                                : ", at the peak."),
                    theme -> NetworkChart.of(NetworkState.of(solved), theme)));
  }

  /** Returns what that diagram shows: the most congested period, or else the peak. */
  public Optional<NetworkState.Solved> networkPeriod() {
    DispatchProblem problem = statistics.subject().problem();
    return statistics
        .bestDispatch()
        .filter(best -> problem.network().isPresent())
        .map(
            best ->
                new NetworkState.Solved(
                    problem,
                    best.audit(),
                    best.prices(),
                    best.hasOptimumPrices(),
                    mostCongested(problem, best.prices())
                        .orElseGet(() -> MeritOrder.peak(problem))));
  }

  /** Of periods whose prices are equally far apart, it is the one with the most demand. */
  private static Optional<Integer> mostCongested(DispatchProblem problem, Prices prices) {
    IntFunction<Double> spread =
        period ->
            PriceRange.of(prices, period)
                .filter(PriceRange::varies)
                .map(range -> Math.rint((range.highest() - range.lowest()) / PriceRange.SAME))
                .orElse(0.0);
    return IntStream.range(0, problem.periods())
        .boxed()
        .filter(period -> spread.apply(period) > 0)
        .max(
            Comparator.<Integer, Double>comparing(spread::apply)
                .thenComparingDouble(problem::demandMw));
  }

  /** The report works out the prices of such a case's best run. */
  private static boolean isPriced(DispatchProblem problem) {
    return problem.network().isPresent() || AuditedDispatch.isScheduled(problem);
  }

  private static String meritCaption(AuditedDispatch best) {
    boolean profile = best.problem().periods() > 1;
    String prices =
        profile ? ". A run is stored without its prices." : ", with that dispatch's own price.";
    return "Merit order of the best run"
        + (profile ? ", at the peak" : "")
        + (isPriced(best.problem()) ? "." : prices)
        + " Pale blocks are spare.";
  }

  /** Returns the names of what the solvers measure about themselves. */
  public List<String> indicators() {
    return statistics.samples().stream()
        .flatMap(sample -> sample.convergence().indicators().keySet().stream())
        .distinct()
        .toList();
  }

  public Figure indicator(String name) {
    List<Curve> values =
        statistics.samples().stream()
            .map(
                sample ->
                    sample
                        .convergence()
                        .indicators()
                        .getOrDefault(name, new Curve(sample.label(), List.of())))
            .toList();
    return new Figure(
        "indicator-" + HtmlPage.slug(name),
        LOW,
        "The solvers' own measure '" + name + "': median and quartiles." + sampled(),
        theme -> LineChart.of(values, "Evaluations", name, theme));
  }

  private List<Figure> schedule(Sample sample) {
    DispatchProblem problem = statistics.subject().problem();
    AuditedDispatch best = statistics.bestDispatch().orElseThrow();
    Audit audit = best.audit();
    List<Figure> figures = new ArrayList<>();
    for (ScheduleChart each : ScheduleChart.all(problem, audit, best.prices())) {
      boolean first = figures.isEmpty();
      figures.add(
          new Figure(
              HtmlPage.slug(each.title()),
              first
                  ? HEIGHT
                  : each.title().equals(ScheduleChart.ON_OFF) ? onOffHeight(problem) : LOW,
              each.title()
                  + " of the best run"
                  + (first && problem.periods() > 1 ? ", stacked in merit order: " : ": ")
                  + Remarks.bestRun(statistics, sample)
                  + "."
                  + (best.hasOptimumPrices() && each.title().endsWith("price")
                      ? " The prices are those of the proven optimum."
                      : ""),
              each.chart()));
    }
    return figures;
  }

  /** Each unit gets a row that can be named, as far as a page has room. */
  private static int onOffHeight(DispatchProblem problem) {
    long rows = problem.units().stream().filter(unit -> unit.commitment().isPresent()).count();
    return (int) Math.max(LOW, Math.min(2 * TALL, 80 + 13 * rows));
  }

  /** A single period's price follows from its outputs, while a profile's would need a solve. */
  private static Prices ownPrice(DispatchProblem problem, Audit audit) {
    if (problem.periods() > 1 || !audit.feasible()) {
      return Prices.NONE;
    }
    Margins margins = Margins.of(problem, audit.schedule());
    Prices own =
        new Prices.Builder(1)
            .set(Price.ENERGY, 0, margins.price().orElse(Double.NaN), margins.basis())
            .build();
    return margins.nonConvexity().map(own::local).orElse(own);
  }

  private String sampled() {
    return statistics.samples().stream().anyMatch(sample -> sample.runs() > TraceSample.MOST_TRACES)
        ? " Drawn from each solver's first " + TraceSample.MOST_TRACES + " runs."
        : "";
  }
}
