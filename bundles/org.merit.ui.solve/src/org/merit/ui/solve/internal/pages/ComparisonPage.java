package org.merit.ui.solve.internal.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jfree.chart.JFreeChart;
import org.merit.charts.Curve;
import org.merit.charts.DispatchChart;
import org.merit.charts.OutputsChart;
import org.merit.charts.PeriodChart;
import org.merit.charts.ScheduleChart;
import org.merit.charts.Theme;
import org.merit.charts.TraceChart;
import org.merit.model.CaseChanges;
import org.merit.model.Change;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.SolveResult;
import org.merit.results.compare.NetworkMoves;
import org.merit.results.compare.SettingChanges;
import org.merit.results.compare.Span;
import org.merit.results.compare.UnitMoves;
import org.merit.results.table.Column;
import org.merit.results.table.Table;
import org.merit.ui.parameters.Backdrop;
import org.merit.ui.parameters.Remark;
import org.merit.ui.solve.internal.work.Result;
import org.merit.ui.solve.internal.work.Solving;

/** Several solves side by side, under what differed in their inputs. */
final class ComparisonPage {
  /** Past this many letters the differences are left to their tab. */
  private static final int LONGEST_LINE = 200;

  private record Difference(String tag, Change change) {}

  private final ResultPage page;
  private final List<Result> results;
  private final Map<Span, List<Result>> spans = new LinkedHashMap<>();
  private final UnitMoves moves;
  private final List<Difference> differences = new ArrayList<>();

  ComparisonPage(ResultPage page, List<Result> results) {
    this.page = page;
    this.results = results;
    results.forEach(
        result -> spans.computeIfAbsent(span(result), span -> new ArrayList<>()).add(result));
    moves =
        new UnitMoves(
            spans.size() > 1
                ? List.of()
                : results.stream().map(result -> solved(result).dispatch()).toList());
    results.stream()
        .skip(1)
        .forEach(
            result ->
                changes(results.get(0), result)
                    .forEach(change -> differences.add(new Difference(result.tag(), change))));
  }

  static Span span(Result result) {
    return Span.of(solved(result).problem().horizon(), result.solving().orElseThrow().scenario());
  }

  void fill() {
    page.follow(results.get(results.size() - 1));
    Composite body = Backdrop.in(page, page.toolkit());
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(body);
    Label inputs = page.toolkit().createLabel(body, inBrief().replace("&", "&&"), SWT.WRAP);
    GridDataFactory.fillDefaults().indent(2, 0).hint(100, SWT.DEFAULT).applyTo(inputs);
    if (spans.size() > 1) {
      new Remark(body, page.toolkit())
          .note("These results cover different times, so their figures are not subtracted.");
    }
    SashForm sash = new SashForm(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(sash);
    TableView.createSideBySide(sash, ComparisonTable.of(results, moves));
    page.tabs(sash, "comparison", this::tabs);
    sash.setWeights(55, 45);
  }

  private static List<Change> changes(Result first, Result other) {
    Solving before = first.solving().orElseThrow();
    Solving after = other.solving().orElseThrow();
    List<Change> changes =
        new ArrayList<>(
            SettingChanges.between(
                before.order(),
                solved(first).series().task().settings(),
                after.order(),
                solved(other).series().task().settings()));
    changes.addAll(CaseChanges.between(before.model().orElseThrow(), after.model().orElseThrow()));
    return changes;
  }

  private String inBrief() {
    if (differences.isEmpty()) {
      return "The inputs are the same.";
    }
    StringBuilder text = new StringBuilder("Changed from " + results.get(0).tag() + ": ");
    for (int k = 0; k < differences.size(); k++) {
      Difference each = differences.get(k);
      String words = each.change() + (results.size() > 2 ? " in " + each.tag() : "");
      if (text.length() + words.length() > LONGEST_LINE) {
        return text + (k == 0 ? "" : "; and ") + (differences.size() - k) + " more under Inputs.";
      }
      text.append(k == 0 ? "" : "; ").append(words);
    }
    return text + ".";
  }

  private List<ResultPage.Tab> tabs(CTabFolder folder) {
    List<ResultPage.Tab> tabs = new ArrayList<>();
    if (!moves.names().isEmpty()) {
      tabs.add(
          page.chartTab(
              folder, span(results.get(0)).isProfile() ? "Energy" : "Dispatch", this::outputs));
    }
    if (!differences.isEmpty()) {
      tabs.add(ResultPage.tableTab(folder, "Inputs", inputs()));
    }
    if (spans.size() == 1) {
      tabs.addAll(networkTabs(folder));
    }
    for (Result result : results) {
      solved(result)
          .dispatch()
          .filter(each -> each.problem().isProfile() || spans.size() > 1)
          .ifPresent(
              each ->
                  tabs.add(
                      page.chartTab(
                          folder,
                          result.tag(),
                          ScheduleChart.dispatch(each.problem(), each.audit()).chart())));
      solved(result)
          .dispatch()
          .flatMap(each -> ScheduleChart.onOff(each.problem(), each.audit()))
          .ifPresent(
              each ->
                  tabs.add(page.chartTab(folder, result.tag() + " " + each.title(), each.chart())));
    }
    List<ComparedPeriods> profiles = ComparedPeriods.of(results);
    profiles.forEach(group -> tabs.addAll(group.tabs(page, folder, profiles.size() > 1)));
    spans.forEach(
        (span, alike) ->
            tabs.add(
                page.chartTab(
                    folder,
                    "Convergence" + (spans.size() > 1 ? ", " + span : ""),
                    theme -> traces(alike, theme))));
    return tabs;
  }

  /** Buses, lines and links side by side, where at least two results have them. */
  private List<ResultPage.Tab> networkTabs(CTabFolder folder) {
    Map<String, AuditedDispatch> networks = new LinkedHashMap<>();
    for (Result result : results) {
      solved(result)
          .dispatch()
          .filter(each -> each.problem().network().isPresent())
          .ifPresent(each -> networks.put(result.tag(), each));
    }
    return Stream.of(ElementTable.BUSES, ElementTable.LINES, ElementTable.LINKS)
        .filter(
            which ->
                networks.values().stream()
                        .filter(each -> ElementTable.of(each.problem()).contains(which))
                        .count()
                    > 1)
        .map(which -> new ResultPage.Tab(which.title(), () -> moves(folder, which, networks)))
        .toList();
  }

  private Control moves(
      CTabFolder folder, ElementTable which, Map<String, AuditedDispatch> networks) {
    Result last = results.get(results.size() - 1);
    ElementGrid grid = new ElementGrid(folder, page.toolkit(), which, () -> last.origin().file());
    grid.show(() -> NetworkMoves.of(networks, which::whole));
    return grid.control();
  }

  private Table inputs() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.texts("input", "Input", row -> differences.get(row).change().what()),
                Column.texts("from", "From", row -> differences.get(row).change().before()),
                Column.texts("to", "To", row -> differences.get(row).change().after())));
    if (results.size() > 2) {
      columns.add(Column.texts("result", "In", row -> differences.get(row).tag()));
    }
    return new Table("Inputs", differences.size(), columns);
  }

  private JFreeChart outputs(Theme theme) {
    int count = Math.min(moves.names().size(), DispatchChart.MOST_BARS);
    List<Curve> curves =
        IntStream.range(0, results.size())
            .mapToObj(
                k -> PeriodChart.curve(results.get(k).tag(), count, unit -> moves.output(k, unit)))
            .toList();
    return OutputsChart.of(
        moves.names().subList(0, count),
        curves,
        count < moves.names().size() ? "The " + count + " units that moved most" : "",
        span(results.get(0)).isProfile() ? "Energy (MWh)" : "Output (MW)",
        theme);
  }

  private static JFreeChart traces(List<Result> alike, Theme theme) {
    // One bound holds for all only if they solved the same problem.
    boolean same =
        alike.stream()
                .map(
                    result ->
                        List.of(
                            result.origin().fingerprint(),
                            result.solving().orElseThrow().scenario()))
                .distinct()
                .count()
            == 1;
    OptionalDouble bound =
        alike.stream()
            .flatMapToDouble(each -> solved(each).boundResult().lowerBound().stream())
            .max();
    return TraceChart.of(
        alike.stream()
            .map(each -> new TraceChart.Run(each.tag(), solved(each).series().best().trace()))
            .toList(),
        solved(alike.get(0)).problem().horizon().costUnit(),
        same ? bound : OptionalDouble.empty(),
        theme);
  }

  private static SolveResult solved(Result result) {
    return result.solved().orElseThrow();
  }
}
