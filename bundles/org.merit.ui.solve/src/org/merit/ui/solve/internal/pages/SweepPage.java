package org.merit.ui.solve.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.JFreeChart;
import org.merit.charts.Curve;
import org.merit.charts.SweepChart;
import org.merit.charts.Theme;
import org.merit.dispatch.Interval;
import org.merit.dispatch.Price;
import org.merit.results.table.Column;
import org.merit.results.table.Table;
import org.merit.solver.runner.Status;
import org.merit.ui.parameters.Backdrop;
import org.merit.ui.parameters.Remark;
import org.merit.ui.solve.internal.work.Result;
import org.merit.ui.solve.internal.work.SweepRow;
import org.merit.ui.solve.internal.work.Sweeping;
import org.merit.ui.solve.internal.work.Wording;

/** Cost and price against demand, of one sweep or of several over each other. */
record SweepPage(ResultPage page, List<Result> results) {
  void fill() {
    Composite body = Backdrop.in(page, page.toolkit());
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(body);
    results.forEach(result -> warn(result, new Remark(body, page.toolkit())));
    Composite area = page.toolkit().createComposite(body);
    area.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    page.tabs(area, "sweep", this::tabs);
  }

  private void warn(Result result, Remark remark) {
    Sweeping sweep = result.sweep().orElseThrow();
    List<SweepRow> rows = sweep.rows();

    Optional<SweepRow> failed =
        rows.stream().filter(row -> row.status() == Status.FAILED).findFirst();
    if (failed.isPresent()) {
      remark.error(Wording.of(failed.get().reason()));
    } else if (!sweep.isComplete()) {
      remark.warning(result.tag() + " was stopped after " + sweep.progress() + ".");
    } else if (rows.stream().noneMatch(row -> row.status().isFeasible())) {
      remark.error("No demand of " + result.tag() + " was met. Its table of demands says why.");
    } else if (sweep.hasCommitment()) {
      remark.note(
          "In "
              + result.tag()
              + " each demand starts and stops units by itself, from the case's initial state. The price holds those choices, so it can fall where a unit starts.");
    }
  }

  private List<ResultPage.Tab> tabs(CTabFolder folder) {
    SashForm charts = new SashForm(folder, SWT.HORIZONTAL);
    page.chart(charts, "Cost", theme -> chart("Cost ($/h)", "cost", theme));
    page.chart(charts, "Price", theme -> chart("Price ($/MWh)", Price.ENERGY.key(), theme));
    List<ResultPage.Tab> tabs =
        new ArrayList<>(List.of(new ResultPage.Tab("Cost and Price", () -> charts)));
    for (Result result : results) {
      Table table = result.sweep().orElseThrow().table();
      // A reason is a sentence, which would push the figures after it out of sight.
      List<Column> columns =
          table.columns().stream()
              .sorted(Comparator.comparing(column -> column.key().equals("reason")))
              .toList();
      tabs.add(
          ResultPage.tableTab(
              folder,
              results.size() == 1 ? "Demands" : result.tag(),
              new Table(table.title(), table.rows(), columns)));
    }
    return tabs;
  }

  private JFreeChart chart(String title, String key, Theme theme) {
    List<Curve> curves =
        results.stream().map(each -> each.sweep().orElseThrow().curve(each.tag(), key)).toList();
    // Shading cannot say whose demands it means, so it is left out where the sweeps disagree.
    List<List<Interval>> unreachable =
        results.stream().map(each -> each.sweep().orElseThrow().unreachable()).distinct().toList();
    return SweepChart.of(
        curves, unreachable.size() == 1 ? unreachable.get(0) : List.of(), title, theme);
  }
}
