package org.merit.charts;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;

/** What the stores hold, from before the first period to the end of the last. */
final class StoredEnergyChart {
  private static final int MOST_LINES = 7;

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
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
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
          window = Window.of(visible, problem.periods());
          XYSeriesCollection data = new XYSeriesCollection();
          for (int k = 0; k < drawn.size(); k++) {
            data.addSeries(line(drawn.get(k)));
            lines.setSeriesPaint(k, colour(k));
            lines.setSeriesStroke(k, window.count() > 400 ? Look.THIN : theme.stroke(k));
          }
          plot.setDataset(data);
        });
    plot.readWith((x, y) -> Optional.of(read(x, y)));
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

  private XYSeries line(int store) {
    if (window.count() > PeriodChart.MOST_STEPS) {
      return PeriodChart.extremes(
          store, period -> levelMwh(store, period + 1), window, problem.periods());
    }
    XYSeries line = new XYSeries(store, false);
    IntStream.rangeClosed(window.from(), window.to())
        .forEach(edge -> line.add(edge + 0.5, levelMwh(store, edge), false));
    return line;
  }

  private Shape outline(String name) {
    Path2D path = new Path2D.Double();
    int store = stores.stream().map(Store::name).toList().indexOf(name);
    // The outline would only hide the line of a store that is alone.
    if (store >= 0 && stores.size() > 1) {
      LivePlot.trace(path, line(store));
    }
    return path;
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
    lines.add(
        "Holds "
            + Figures.brief(levelMwh(store, period))
            + " MWh before, and "
            + Figures.brief(levelMwh(store, period + 1))
            + " MWh after");
    lines.add(Reading.line("Capacity", stores.get(store).levels().most().at(period), "(MWh)"));
    for (Quantity quantity : List.of(Quantity.CHARGE, Quantity.DISCHARGE, Quantity.SPILL)) {
      double mw = series.value(quantity, period, store);
      if (Math.abs(mw) > Audit.TOLERANCE_MW) {
        lines.add(quantity.label() + ": " + Figures.mw(mw));
      }
    }
    if (stores.size() > 1) {
      lines.add(
          "All stores: "
              + Figures.brief(StackBand.total(series, Quantity.ENERGY, period))
              + " MWh after");
    }
    return Reading.of(lines).ofStore(stores.get(store).name()).inPeriod(period);
  }
}
