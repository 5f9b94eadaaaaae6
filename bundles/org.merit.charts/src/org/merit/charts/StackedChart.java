package org.merit.charts;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.merit.charts.StackBand.Role;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Store;
import org.merit.dispatch.Unit;

/**
 * A schedule's outputs, stacked by kind or by unit, the cheapest lowest. On top are what the stores
 * discharge, the load that is shed and the output that is curtailed; what the stores charge is
 * below zero. While many periods are in sight, a step is a mean over several.
 */
public final class StackedChart {
  private static final int MOST_STEPS = 200;

  private final DispatchProblem problem;

  private final Theme theme;
  private final List<StackBand> bands;
  private final XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
  private Window window = new Window(0, 1, 1);

  private StackedChart(DispatchProblem problem, Schedule schedule, Theme theme) {
    this.problem = problem;

    this.theme = theme;
    bands = StackBand.of(problem, schedule, theme);
  }

  /** Returns the chart. Output above the demand's line is lost, or charges the stores. */
  public static JFreeChart of(DispatchProblem problem, Schedule schedule, Theme theme) {
    return new StackedChart(problem, schedule, theme).chart();
  }

  private JFreeChart chart() {
    XYAreaRenderer areas = new XYAreaRenderer();
    List<LegendItem> keys = new ArrayList<>();
    for (int k = 0; k < bands.size(); k++) {
      areas.setSeriesPaint(k, bands.get(k).colour());
      keys.add(
          bands.get(k).role().sign() < 0 ? keys.size() : 0,
          Look.swatch(bands.get(k).label(), bands.get(k).colour()));
    }
    keys.add(0, Look.dash("Demand", theme.text()));
    NumberAxis output = Axes.linear("Output (MW)", theme);
    output.setAutoRangeIncludesZero(true);
    LivePlot plot =
        new LivePlot(
            new XYSeriesCollection(),
            PeriodChart.axis(problem.horizon().noun(), problem.periods(), theme),
            output,
            areas,
            theme);
    // Each area reaches down to zero, so the highest is drawn first.
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
    line.setSeriesPaint(0, theme.text());
    plot.setRenderer(1, line);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setForegroundAlpha(1);
    plot.countPeriods();
    plot.fillWith(visible -> fill(plot, visible));
    plot.readWith(this::read);
    plot.outlineWith(
        name ->
            outline(
                role -> role == Role.OUTPUT,
                problem.units().stream().map(Unit::name).toList().indexOf(name)));
    plot.outlineStoresWith(
        name ->
            outline(
                Role::isOfStores,
                problem.stores().stream().map(Store::name).toList().indexOf(name)));
    return Look.withKeysBeside(plot, keys, theme);
  }

  private void fill(XYPlot plot, Range visible) {
    window = Window.of(visible, problem.periods()).inAtMost(MOST_STEPS, problem.horizon());
    int span = window.span();
    XYSeriesCollection tops = new XYSeriesCollection();
    for (int k = 0; k < bands.size(); k++) {
      int band = k;
      int sign = bands.get(k).role().sign();
      tops.addSeries(
          window.steps(
              k,
              period ->
                  sign * (baseMw(band, period) + bands.get(band).mw().applyAsDouble(period))));
    }
    plot.setDataset(0, tops);
    plot.setDataset(1, new XYSeriesCollection(window.steps(0, problem::demandMw)));
    line.setSeriesStroke(0, window.count() / span > MOST_STEPS / 2 ? Look.THIN : theme.stroke(0));
    plot.getDomainAxis().setLabel(window.title(problem.horizon(), "means over"));
  }

  /** Returns how far from zero a band starts. */
  private double baseMw(int band, int period) {
    double mw = 0;
    for (StackBand other : bands.subList(0, band)) {
      mw +=
          other.role().sign() == bands.get(band).role().sign()
              ? other.mw().applyAsDouble(period)
              : 0;
    }
    return mw;
  }

  private Optional<Reading> read(double x, double y) {
    int period = window.periodAt(x);
    Window step = window.stepAt(period);
    Reading reading =
        Reading.of(
                List.of(
                    step.label(problem.horizon()) + (step.count() == 1 ? "" : ", means"),
                    "Demand: " + Figures.mw(step.mean(problem::demandMw))))
            .inPeriod(period);
    for (int k = 0; k < bands.size(); k++) {
      int index = k;
      StackBand band = bands.get(k);
      double heightMw = band.role().sign() * y - step.mean(each -> baseMw(index, each));
      if (heightMw >= 0 && heightMw < step.mean(band.mw())) {
        return Optional.of(readBand(band, step, heightMw, reading));
      }
    }
    return Optional.of(reading);
  }

  /** A band's members lie on each other, so a height in it belongs to one of them. */
  private Reading readBand(StackBand band, Window step, double heightMw, Reading start) {
    Reading reading =
        band.members().size() == 1 && band.role() == Role.OUTPUT
            ? start
            : start.and(band.label() + ": " + Figures.mw(step.mean(band.mw())));
    double topMw = 0;
    for (int member : band.members()) {
      double mw = step.mean(period -> band.share().mw(period, member));
      topMw += mw;
      if (topMw > heightMw && band.role().isOfStores()) {
        String name = problem.stores().get(member).name();
        return reading.and(Look.label(name) + ": " + Figures.mw(mw)).ofStore(name);
      }
      if (topMw > heightMw) {
        Unit unit = problem.units().get(member);
        return reading
            .and(
                Reading.name(unit)
                    + ": "
                    + Figures.mw(mw)
                    + (band.role() == Role.CURTAILED ? " curtailed" : ""))
            .ofUnit(unit.name());
      }
    }
    return reading;
  }

  private Shape outline(Predicate<Role> wanted, int member) {
    Path2D path = new Path2D.Double();
    for (int k = 0; k < bands.size(); k++) {
      int index = k;
      StackBand band = bands.get(k);
      int place = wanted.test(band.role()) ? band.members().indexOf(member) : -1;
      if (place >= 0) {
        double[] others = band.share().sums(problem.periods(), band.members().subList(0, place));
        IntToDoubleFunction below = period -> baseMw(index, period) + others[period];
        int sign = band.role().sign();
        trace(path, window.steps(0, period -> sign * below.applyAsDouble(period)));
        trace(
            path,
            window.steps(
                0,
                period -> sign * (below.applyAsDouble(period) + band.share().mw(period, member))));
      }
    }
    return path;
  }

  private static void trace(Path2D path, XYSeries steps) {
    path.moveTo(steps.getX(0).doubleValue(), steps.getY(0).doubleValue());
    for (int k = 1; k < steps.getItemCount(); k++) {
      path.lineTo(steps.getX(k).doubleValue(), steps.getY(k).doubleValue());
    }
  }
}
