package org.merit.charts;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeriesCollection;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Periods;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;

/**
 * Which units are on in which periods: a row for each, in the colour of its kind. While many
 * periods are in sight, a step stands for several, and is paler the less of it the unit is on.
 */
final class OnOffChart {
  private static final int MOST_STEPS = 200;

  private final DispatchProblem problem;
  private final Schedule series;
  private final Theme theme;
  private final List<UnitGroup> groups;
  private final List<OnOffRow> rows;
  private Window window = new Window(0, 1, 1);

  private OnOffChart(DispatchProblem problem, Schedule series, Theme theme) {
    this.problem = problem;
    this.series = series;
    this.theme = theme;
    groups = UnitGroup.of(problem, theme);
    rows = OnOffRow.of(problem, series, groups);
  }

  /** Returns the chart of a problem with commitment, given {@link Audit#series}. */
  static JFreeChart of(DispatchProblem problem, Schedule series, Theme theme) {
    return new OnOffChart(problem, series, theme).chart();
  }

  private JFreeChart chart() {
    List<String> names = rows.stream().map(row -> row.unit().name()).toList();
    String noun = problem.horizon().noun();
    LivePlot plot =
        new LivePlot(
            new XYSeriesCollection(),
            PeriodChart.axis(noun, problem.periods(), theme),
            new UnitAxis("", names, theme),
            new XYLineAndShapeRenderer(),
            theme);
    plot.countPeriods();
    plot.fillWith(
        visible -> {
          window = Window.of(visible, problem.periods()).inAtMost(MOST_STEPS, problem.horizon());
          plot.getDomainAxis().setLabel(window.title(problem.horizon(), "steps of"));
        });
    OnOffPainter painter = new OnOffPainter(rows, plot, theme);
    plot.paintWith((graphics, area) -> painter.paint(graphics, area, window));
    plot.readWith(
        (x, y) ->
            UnitAxis.at(y, rows.size()).stream()
                .mapToObj(k -> read(rows.get(k), window.periodAt(x)))
                .findFirst());
    plot.outlineWith(
        name ->
            names.contains(name)
                ? new Rectangle2D.Double(0.5, names.indexOf(name) + 0.5, problem.periods(), 1)
                : new Path2D.Double());
    JFreeChart chart = Look.withKeysBeside(plot, keys(), theme);
    plot.setRangeGridlinePaint(theme.background());

    chart.setPadding(new RectangleInsets(2, 2, 2, 8));
    chart.addSubtitle(0, Look.words(headline(), theme));
    return chart;
  }

  /** A group of one unit needs no key: the axis names it. */
  private List<LegendItem> keys() {
    boolean kinds = UnitGroup.hasKinds(problem.units());
    List<LegendItem> keys = new ArrayList<>();
    groups.stream()
        .filter(group -> kinds || group.members().size() > 1)
        .filter(
            group ->
                group.members().stream()
                    .anyMatch(i -> problem.units().get(i).commitment().isPresent()))
        .forEach(group -> keys.add(0, Look.swatch(group.label(), group.colour())));
    return keys;
  }

  private String headline() {
    Window whole = new Window(0, problem.periods(), 1);
    long alwaysOn = problem.units().stream().filter(Unit::inService).count() - rows.size();
    return Look.count(rows.size(), "unit", "units")
        + ", "
        + Look.count(rows.stream().mapToLong(row -> row.starts(whole)).sum(), "start", "starts")
        + ". Coloured is on; faint is partly on."
        + (alwaysOn == 0
            ? ""
            : " Left out: "
                + Look.count(alwaysOn, "unit that is", "units that are")
                + " always on.");
  }

  private Reading read(OnOffRow row, int period) {
    Periods horizon = problem.horizon();
    Window step = window.stepAt(period);
    List<String> lines = new ArrayList<>(List.of(Reading.name(row.unit())));
    if (step.count() > 1) {
      lines.add(
          step.label(horizon)
              + ": on for "
              + hours(row.periodsOn(step))
              + ", "
              + Look.count(row.starts(step), "start", "starts"));
      lines.add(
          "Mean output: " + Figures.mw(step.mean(each -> series.outputMw(each, row.index()))));
    } else {
      boolean on = row.on().get(period);
      Window spell = row.spell(period, problem.periods());
      lines.add(
          step.label(horizon)
              + (on ? ": on, " + Figures.mw(series.outputMw(period, row.index())) : ": off"));
      lines.add(
          (on ? "On in " : "Off in ")
              + spell.label(horizon).toLowerCase(Locale.ROOT)
              + " ("
              + hours(spell.count())
              + ")");
      if (on != Switching.wasOn(row.unit(), row.index(), series, spell.from())) {
        lines.add(
            (on ? "Start cost: " : "Stop cost: ")
                + Figures.brief(Switching.cost(problem, row.index(), series, spell.from()))
                + " $");
      }
    }
    return Reading.of(lines).ofUnit(row.unit().name()).inPeriod(period);
  }

  private String hours(int periods) {
    return Figures.brief(periods * problem.horizon().hours()) + " h";
  }
}
