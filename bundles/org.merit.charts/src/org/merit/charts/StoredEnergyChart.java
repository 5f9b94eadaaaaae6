package org.merit.charts;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;

/**
 * What the stores hold, from before the first period to the end of the last. While many periods are
 * in sight, a point is a mean over several, in a band from the least to the most.
 */
final class StoredEnergyChart {
  private static final int MOST_LINES = 7;
  private static final int MOST_STEPS = 200;

  private final DispatchProblem problem;
  private final Schedule series;
  private final Theme theme;
  private final List<Store> stores;

  /** The stores that have a line: of many, those that come to hold most. */
  private final List<Integer> drawn;

  private Window window = new Window(0, 1, 1);

  private StoredEnergyChart(DispatchProblem problem, Schedule series, Theme theme) {
    this.problem = problem;
    this.series = series;
    this.theme = theme;
    stores = problem.stores();
    double[] peaks =
        IntStream.range(0, stores.size())
            .mapToDouble(
                k ->
                    IntStream.rangeClosed(0, problem.periods())
                        .mapToDouble(edge -> levelMwh(k, edge))
                        .max()
                        .orElseThrow())
            .toArray();
    drawn =
        IntStream.range(0, stores.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -peaks[k]))
            .limit(MOST_LINES)
            .sorted()
            .toList();
  }

  /** Returns the chart of a problem with stores, given {@link Audit#series}. */
  static JFreeChart of(DispatchProblem problem, Schedule series, Theme theme) {
    return new StoredEnergyChart(problem, series, theme).chart();
  }

  private JFreeChart chart() {
    DeviationRenderer lines = new DeviationRenderer(true, false);
    lines.setAlpha(drawn.size() > 4 ? 0.09f : 0.16f);
    NumberAxis energy = Axes.linear("Stored energy (MWh)", theme);
    energy.setAutoRangeIncludesZero(true);
    LivePlot plot =
        new LivePlot(
            new XYSeriesCollection(),
            PeriodChart.axis(problem.horizon().noun(), problem.periods(), theme),
            energy,
            lines,
            theme);
    plot.countPeriods();
    plot.fillWith(
        visible -> {
          window = Window.of(visible, problem.periods()).inAtMost(MOST_STEPS, problem.horizon());
          plot.getDomainAxis().setLabel(window.title(problem.horizon(), "means and ranges over"));
          YIntervalSeriesCollection data = new YIntervalSeriesCollection();
          for (int k = 0; k < drawn.size(); k++) {
            data.addSeries(line(drawn.get(k)));
            lines.setSeriesPaint(k, colour(k));
            lines.setSeriesFillPaint(k, colour(k));
            lines.setSeriesStroke(k, theme.stroke(k));
          }
          plot.setDataset(data);
        });
    plot.readWith(
        (x, y) -> Optional.of(window.span() == 1 ? read(x, y) : readStep(window.periodAt(x), y)));
    plot.outlineStoresWith(this::outline);
    JFreeChart chart =
        Look.withKeysBeside(
            plot,
            IntStream.range(0, drawn.size())
                .mapToObj(k -> Look.dash(Look.label(stores.get(drawn.get(k)).name()), colour(k)))
                .toList(),
            theme);
    if (drawn.size() < stores.size()) {
      chart.addSubtitle(
          0,
          Look.words(
              "The "
                  + drawn.size()
                  + " of "
                  + Look.count(stores.size(), "store", "stores")
                  + " that hold most.",
              theme));
    }
    return chart;
  }

  private Color colour(int line) {
    return stores.size() == 1 ? KindColours.ofStores(theme) : theme.colour(line);
  }

  /** Returns what a store holds after so many periods. */
  private double levelMwh(int store, int periodsDone) {
    return periodsDone > 0
        ? series.value(Quantity.ENERGY, periodsDone - 1, store)
        : problem
            .constraint(Storage.class)
            .orElseThrow()
            .startMwh(store, series, problem.horizon().hours());
  }

  private DoubleSummaryStatistics levelsMwh(int store, Window step) {
    return IntStream.range(step.from(), step.to())
        .mapToDouble(period -> levelMwh(store, period + 1))
        .summaryStatistics();
  }

  private YIntervalSeries line(int store) {
    YIntervalSeries line = new YIntervalSeries(store);
    if (window.span() == 1) {
      double first = levelMwh(store, window.from());
      line.add(window.from() + 0.5, first, first, first);
    }
    for (int from = window.from(); from < window.to(); from += window.span()) {
      Window step = window.stepAt(from);
      DoubleSummaryStatistics levels = levelsMwh(store, step);
      // A level is that of its period's end, which is half a period past the period's number.
      line.add(
          (step.from() + step.to()) / 2.0 + 1,
          levels.getAverage(),
          levels.getMin(),
          levels.getMax());
    }
    return line;
  }

  private Shape outline(String name) {
    Path2D path = new Path2D.Double();
    int store = stores.stream().map(Store::name).toList().indexOf(name);
    // The outline would only hide the line of a store that is alone.
    if (store >= 0 && stores.size() > 1) {
      YIntervalSeries line = line(store);
      path.moveTo(line.getX(0).doubleValue(), line.getYValue(0));
      IntStream.range(1, line.getItemCount())
          .forEach(k -> path.lineTo(line.getX(k).doubleValue(), line.getYValue(k)));
    }
    return path;
  }

  private Reading readStep(int period, double y) {
    Window step = window.stepAt(period);
    int store =
        Collections.min(
            drawn, Comparator.comparingDouble(k -> Math.abs(y - levelsMwh(k, step).getAverage())));
    DoubleSummaryStatistics levels = levelsMwh(store, step);
    String name = stores.get(store).name();
    return Reading.of(
            List.of(
                Look.label(name) + ", " + step.label(problem.horizon()).toLowerCase(Locale.ROOT),
                Reading.line("Mean", levels.getAverage(), "(MWh)"),
                Reading.line("Least", levels.getMin(), "(MWh)"),
                Reading.line("Most", levels.getMax(), "(MWh)")))
        .ofStore(name)
        .inPeriod(period);
  }

  private Reading read(double x, double y) {
    int period = window.periodAt(x);
    double share = x - 0.5 - period;
    int store =
        Collections.min(
            drawn,
            Comparator.comparingDouble(
                k ->
                    Math.abs(
                        y - (1 - share) * levelMwh(k, period) - share * levelMwh(k, period + 1))));
    List<String> lines =
        new ArrayList<>(
            List.of(Look.label(stores.get(store).name()) + ", " + problem.horizon().label(period)));
    lines.add(Reading.line("Before", levelMwh(store, period), "(MWh)"));
    lines.add(Reading.line("After", levelMwh(store, period + 1), "(MWh)"));
    lines.add(Reading.line("Capacity", stores.get(store).levels().most().at(period), "(MWh)"));
    for (Quantity quantity : List.of(Quantity.CHARGE, Quantity.DISCHARGE, Quantity.SPILL)) {
      double mw = series.value(quantity, period, store);
      if (Math.abs(mw) > Audit.TOLERANCE_MW) {
        lines.add(quantity.label() + ": " + Figures.mw(mw));
      }
    }
    if (stores.size() > 1) {
      lines.add(
          Reading.line(
              "All stores, after", StackBand.total(series, Quantity.ENERGY, period), "(MWh)"));
    }
    return Reading.of(lines).ofStore(stores.get(store).name()).inPeriod(period);
  }
}
