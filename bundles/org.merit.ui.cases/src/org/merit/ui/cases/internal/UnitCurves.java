package org.merit.ui.cases.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.JFreeChart;
import org.merit.charts.Theme;
import org.merit.charts.UnitChart;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Unit;
import org.merit.model.CaseConversion;
import org.merit.model.CaseDemand;
import org.merit.model.Terms;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.matrix.TimeSeries;
import org.merit.ui.CaseFocus;
import org.merit.ui.ChartCanvas;

/** The selected unit's cost and incremental cost, with its output in the result on show. */
final class UnitCurves {
  private final ChartCanvas cost;
  private final ChartCanvas incremental;
  private final Supplier<Path> file;
  private int listedPeriods;
  private Optional<Unit> shown = Optional.empty();
  private Optional<CaseFocus.Dispatch> dispatch = Optional.empty();

  UnitCurves(Composite parent, Supplier<Path> file) {
    this.file = file;
    Composite pair = new Composite(parent, SWT.NONE);
    FillLayout layout = new FillLayout();
    pair.setLayout(layout);
    pair.addListener(
        SWT.Resize,
        event ->
            layout.type = pair.getSize().x > 2 * pair.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL);
    cost = new ChartCanvas(pair);
    incremental = new ChartCanvas(pair);
    CaseFocus.SHARED.watch(
        pair,
        changed -> {
          if (!dispatch.equals(CaseFocus.SHARED.dispatch(file.get()))) {
            shown.ifPresent(this::draw);
          }
        });
  }

  void show(GeneratingUnit model, String name) {
    try {
      Unit unit = inFirstPeriod(CaseConversion.toUnit(model, name), model);
      if (shown.filter(old -> old.name().equals(name)).isEmpty()) {
        explain("");
      }
      listedPeriods = shortestList(model);
      draw(unit);
    } catch (IllegalArgumentException e) {
      explain("Correct this unit to see its curves.");
    }
  }

  /** The same unit stays zoomed through edits and solves. */
  private void draw(Unit unit) {
    shown = Optional.of(unit);
    dispatch = CaseFocus.SHARED.dispatch(file.get());
    // An edited case may no longer have the result's period.
    int period =
        dispatch
            .filter(CaseFocus.Dispatch::isCurrent)
            .map(CaseFocus.Dispatch::period)
            .filter(each -> each < listedPeriods)
            .orElse(0);
    cost.refresh(theme -> marked(UnitChart.cost(unit, period, theme), unit, true, theme));
    incremental.refresh(
        theme -> marked(UnitChart.incremental(unit, period, theme), unit, false, theme));
  }

  private JFreeChart marked(JFreeChart chart, Unit unit, boolean labelled, Theme theme) {
    dispatch
        .filter(each -> unit.inService() && each.outputsMw().containsKey(unit.name()))
        .ifPresent(
            each -> {
              String label =
                  labelled ? each.label() + (each.isCurrent() ? "" : ", out of date") : "";
              if (!each.unitsOff().contains(unit.name())) {
                UnitChart.markOutput(
                    chart, label, each.outputsMw().getOrDefault(unit.name(), 0.0), theme);
              } else if (labelled) {
                UnitChart.markOff(chart, label, theme);
              }
            });
    return chart;
  }

  private static int shortestList(GeneratingUnit model) {
    return model.eClass().getEAllAttributes().stream()
        .filter(Terms::isSeries)
        .mapToInt(
            field ->
                model.eGet(field) instanceof TimeSeries series && series.isList()
                    ? series.size()
                    : Integer.MAX_VALUE)
        .min()
        .orElseThrow();
  }

  /** Ramp limits are MW an hour, and the window that is drawn is that of one period. */
  private static Unit inFirstPeriod(Unit unit, GeneratingUnit model) {
    double hours =
        model.eContainer() instanceof DispatchCase whole && CaseDemand.isProfile(whole)
            ? whole.getPeriodMinutes() / 60
            : 1;
    RampLimits ramp = unit.ramp();
    // Ramps do not bind a unit that starts.
    boolean wasOn = unit.commitment().map(Commitment::wasOn).orElse(true);
    return unit.withRamp(
        new RampLimits(
            wasOn ? ramp.previousMw() : OptionalDouble.empty(),
            hours * ramp.upMw(),
            hours * ramp.downMw()));
  }

  void explain(String message) {
    shown = Optional.empty();
    cost.showMessage(message);
    incremental.showMessage("");
  }
}
