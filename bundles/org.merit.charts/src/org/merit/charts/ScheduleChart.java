package org.merit.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Series;
import org.merit.dispatch.network.Link;

/**
 * One view of an audited schedule. It is made only when it is drawn.
 *
 * @param title a word or two, as for a tab
 */
public record ScheduleChart(String title, Function<Theme, JFreeChart> chart) {
  public static final String ON_OFF = "On/Off";

  private static final int MOST_LINKS = 7;

  /**
   * The flows of lines add up to nothing that has a meaning, and the others have charts of their
   * own.
   */
  private static final Set<Quantity> WITHOUT_TOTAL =
      Set.of(
          Quantity.FLOW,
          Quantity.OUTPUT,
          Quantity.ON,
          Quantity.CHARGE,
          Quantity.DISCHARGE,
          Quantity.ENERGY);

  /**
   * Returns the charts that a schedule has: its dispatch, and for several periods, each other
   * quantity that is in use, and each price that is known in some period.
   */
  public static List<ScheduleChart> all(DispatchProblem problem, Audit audit, Prices prices) {
    Schedule series = audit.series();
    List<ScheduleChart> charts = new ArrayList<>(List.of(dispatch(problem, audit)));
    if (problem.periods() == 1) {
      return charts;
    }
    onOff(problem, audit).ifPresent(charts::add);
    if (!problem.stores().isEmpty()) {
      charts.add(
          new ScheduleChart(
              Quantity.ENERGY.label(), theme -> StoredEnergyChart.of(problem, series, theme)));
    }
    for (Quantity quantity : problem.quantities()) {
      if (quantity == Quantity.LINK_FLOW) {
        charts.add(
            byPeriod(
                problem,
                problem.width(quantity) > MOST_LINKS ? "Largest link flows" : quantity.label(),
                quantity.unit(),
                links(problem, series)));
      } else if (hasTotal(series, quantity)) {
        charts.add(
            byPeriod(
                problem, quantity.label(), quantity.unit(), totals(problem, series, quantity)));
      }
    }
    for (Price price : problem.prices()) {
      Curve curve =
          PeriodChart.curve(price.label(), problem.periods(), period -> prices.at(price, period));
      if (!curve.isEmpty()) {
        charts.add(byPeriod(problem, price.label(), price.unit(), withRange(curve, price, prices)));
      }
    }
    return charts;
  }

  /** Returns one period as bars, or several as a stack. */
  public static ScheduleChart dispatch(DispatchProblem problem, Audit audit) {
    return new ScheduleChart(
        "Dispatch",
        theme ->
            problem.periods() == 1
                ? DispatchChart.of(problem, audit.series(), theme)
                : StackedChart.of(problem, audit.series(), theme));
  }

  /** Returns which units are on when, if there are several periods and some can be switched off. */
  public static Optional<ScheduleChart> onOff(DispatchProblem problem, Audit audit) {
    return Optional.of(
            new ScheduleChart(ON_OFF, theme -> OnOffChart.of(problem, audit.series(), theme)))
        .filter(chart -> problem.periods() > 1 && problem.quantities().contains(Quantity.ON));
  }

  private static boolean hasTotal(Schedule series, Quantity quantity) {
    return !WITHOUT_TOTAL.contains(quantity)
        && (!quantity.isDecision() || StackBand.isUsed(series, quantity));
  }

  /** Returns a curve for each link; of many, for those that carry most. */
  private static List<Curve> links(DispatchProblem problem, Schedule series) {
    List<Link> links = problem.network().orElseThrow().links();
    double[] carried =
        IntStream.range(0, links.size())
            .mapToDouble(
                link ->
                    IntStream.range(0, problem.periods())
                        .mapToDouble(
                            period -> Math.abs(series.value(Quantity.LINK_FLOW, period, link)))
                        .sum())
            .toArray();
    return IntStream.range(0, links.size())
        .boxed()
        .sorted(Comparator.comparingDouble(link -> -carried[link]))
        .limit(MOST_LINKS)
        .map(
            link ->
                PeriodChart.curve(
                    links.get(link).name(),
                    problem.periods(),
                    period -> series.value(Quantity.LINK_FLOW, period, link)))
        .toList();
  }

  /** Over a network the price is a mean, which is drawn with the highest and the lowest bus's. */
  private static List<Curve> withRange(Curve curve, Price price, Prices prices) {
    int periods = curve.points().size();
    List<Optional<PriceRange>> ranges =
        IntStream.range(0, price == Price.ENERGY ? periods : 0)
            .mapToObj(period -> PriceRange.of(prices, period))
            .toList();
    if (ranges.stream().flatMap(Optional::stream).noneMatch(PriceRange::varies)) {
      return List.of(curve);
    }
    return List.of(
        new Curve("Mean by load", curve.points()),
        PeriodChart.curve(
            "Dearest bus",
            periods,
            period -> ranges.get(period).map(PriceRange::highest).orElse(Double.NaN)),
        PeriodChart.curve(
            "Cheapest bus",
            periods,
            period -> ranges.get(period).map(PriceRange::lowest).orElse(Double.NaN)));
  }

  private static List<Curve> totals(DispatchProblem problem, Schedule series, Quantity quantity) {
    int periods = problem.periods();
    IntToDoubleFunction total = period -> StackBand.total(series, quantity, period);
    if (quantity != Quantity.RESERVE) {
      return List.of(PeriodChart.curve(quantity.label(), periods, total));
    }
    Series required = problem.constraint(Reserve.class).orElseThrow().requiredMw();
    return List.of(
        PeriodChart.curve("Held", periods, total),
        PeriodChart.curve("Required", periods, required::at));
  }

  private static ScheduleChart byPeriod(
      DispatchProblem problem, String title, String unit, List<Curve> curves) {
    return new ScheduleChart(
        title,
        theme ->
            PeriodChart.of(curves, problem.horizon().noun(), title + " (" + unit + ")", theme));
  }
}
