package org.merit.ui.solve.internal.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.jfree.chart.JFreeChart;
import org.merit.charts.MeritChart;
import org.merit.charts.MeritOrder;
import org.merit.charts.Theme;
import org.merit.charts.network.NetworkState;
import org.merit.dispatch.DispatchProblem;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.compare.Span;
import org.merit.ui.CaseFocus;
import org.merit.ui.ChartCanvas;
import org.merit.ui.solve.internal.work.History;
import org.merit.ui.solve.internal.work.Result;

/** A result's dispatch in its selected period, which the case's other views follow. */
final class ShownDispatch {
  private final Result result;
  private final AuditedDispatch dispatch;
  private final List<Runnable> listeners = new ArrayList<>();
  private int period;
  private Path file;

  /** Shows the period of the highest demand, for as long as the page lives. */
  ShownDispatch(Control page, Result result, AuditedDispatch dispatch) {
    this.result = result;
    this.dispatch = dispatch;
    period = MeritOrder.peak(dispatch.problem());
    file = result.origin().file();
    History.SHARED.watch(page, this::publish);
    page.addListener(SWT.Dispose, event -> CaseFocus.SHARED.show(file, Optional.empty()));
    publish();
  }

  Path file() {
    return result.origin().file();
  }

  AuditedDispatch dispatch() {
    return dispatch;
  }

  /** Returns the selected period, counted from 0. */
  int period() {
    return period;
  }

  void choose(int wanted) {
    if (wanted != period && wanted >= 0 && wanted < dispatch.problem().periods()) {
      period = wanted;
      publish();
      listeners.forEach(Runnable::run);
    }
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Lets a chart over periods mark the selected one, and choose another. */
  void link(ChartCanvas canvas) {
    canvas.onPeriod(this::choose);
    canvas.markPeriod(period);
    onChange(() -> canvas.markPeriod(period));
  }

  JFreeChart meritOrder(Theme theme) {
    return MeritChart.of(
        new MeritOrder(
            dispatch.problem(),
            dispatch.audit(),
            dispatch.prices(),
            dispatch.hasOptimumPrices(),
            period),
        theme);
  }

  private void publish() {
    if (!file.equals(result.origin().file())) {
      CaseFocus.SHARED.show(file, Optional.empty());
      file = result.origin().file();
    }
    DispatchProblem problem = dispatch.problem();
    Map<String, Double> outputs = new LinkedHashMap<>();
    for (int i = 0; i < problem.size(); i++) {
      outputs.put(problem.units().get(i).name(), dispatch.audit().schedule().outputMw(period, i));
    }
    NetworkState.Solved solved =
        new NetworkState.Solved(
            problem, dispatch.audit(), dispatch.prices(), dispatch.hasOptimumPrices(), period);
    String label =
        result.tag()
            + (problem.isProfile() ? ", " + problem.horizon().label(period) : "")
            + (dispatch.audit().feasible() ? "" : ", not feasible");
    CaseFocus.SHARED.show(
        file,
        Optional.of(
            new CaseFocus.Dispatch(
                label,
                outputs,
                !result.isStale(),
                Span.firstPeriod(result.solving().orElseThrow().scenario()) + period,
                Optional.of(solved))));
  }
}
