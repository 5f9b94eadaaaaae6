package org.merit.ui.solve.internal.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.custom.CTabFolder;
import org.merit.charts.Curve;
import org.merit.charts.PeriodChart;
import org.merit.dispatch.Price;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.SolveResult;
import org.merit.results.ResultTables;
import org.merit.results.compare.Span;
import org.merit.results.table.Column;
import org.merit.results.table.Table;
import org.merit.ui.solve.internal.pages.ResultPage.Tab;
import org.merit.ui.solve.internal.work.Result;

/**
 * Profiles whose periods line up: their prices in one chart, and their periods in one table.
 *
 * @param dispatches by the results' tags
 */
record ComparedPeriods(Map<String, AuditedDispatch> dispatches) {
  private static final Set<String> LEFT_OUT = Set.of("demand", "loss", "mismatch");

  /** Groups the results of several periods by where their periods start and how long they are. */
  static List<ComparedPeriods> of(List<Result> results) {
    Map<List<Object>, ComparedPeriods> groups = new LinkedHashMap<>();
    for (Result result : results) {
      int first = Span.firstPeriod(result.solving().orElseThrow().scenario());
      result
          .solved()
          .flatMap(SolveResult::dispatch)
          .filter(dispatch -> dispatch.problem().periods() > 1)
          .ifPresent(
              dispatch ->
                  groups
                      .computeIfAbsent(
                          List.of(first, dispatch.problem().horizon().minutes()),
                          key -> new ComparedPeriods(new LinkedHashMap<>()))
                      .dispatches
                      .put(result.tag(), dispatch));
    }
    return List.copyOf(groups.values());
  }

  /** Returns the tabs. With {@code named}, their titles say which results they show. */
  List<Tab> tabs(ResultPage page, CTabFolder folder, boolean named) {
    String suffix = named ? " of " + String.join(", ", dispatches.keySet()) : "";
    List<Tab> tabs = new ArrayList<>();
    for (Price price : Price.values()) {
      List<Curve> curves = curves(price);
      if (!curves.isEmpty()) {
        String axis =
            (curves.size() > 1 ? price.label() : curves.get(0).label()) + " (" + price.unit() + ")";
        String noun = longest().problem().horizon().noun();
        tabs.add(
            page.chartTab(
                folder,
                price.label() + suffix,
                theme -> PeriodChart.of(curves, noun, axis, theme)));
      }
    }
    Table table = table();
    tabs.add(ResultPage.tableTab(folder, table.title() + suffix, table));
    return tabs;
  }

  private List<Curve> curves(Price price) {
    List<Curve> curves = new ArrayList<>();
    dispatches.forEach(
        (tag, each) ->
            curves.add(
                PeriodChart.curve(
                    tag
                        + (price == Price.ENERGY && each.problem().network().isPresent()
                            ? ", mean by load"
                            : "")
                        + (each.hasOptimumPrices() ? ", at the optimum" : ""),
                    each.problem().periods(),
                    period -> each.prices().at(price, period))));
    curves.removeIf(Curve::isEmpty);
    return curves;
  }

  private Table table() {
    Table longest = new ResultTables(longest()).periods();
    List<Column> columns = new ArrayList<>(longest.columns().subList(0, 1));
    dispatches.forEach(
        (tag, each) -> {
          Table own = new ResultTables(each).periods().forPeople();
          own.columns().stream()
              .skip(1)
              .filter(column -> !LEFT_OUT.contains(column.key()))
              .forEach(
                  column ->
                      columns.add(
                          Column.numbers(
                              column.key(),
                              tag + " " + column.label(),
                              column.unit(),
                              row -> row < own.rows() ? column.number(row) : Double.NaN)));
        });
    return new Table(longest.title(), longest.rows(), columns);
  }

  private AuditedDispatch longest() {
    return Collections.max(
        dispatches.values(), Comparator.comparingInt(each -> each.problem().periods()));
  }
}
