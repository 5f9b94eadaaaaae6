package org.merit.ui.solve.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Control;
import org.merit.charts.ScheduleChart;
import org.merit.charts.network.NetworkElement;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Quantity;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.ResultTables;
import org.merit.results.table.Column;
import org.merit.results.table.Table;
import org.merit.ui.ChartCanvas;
import org.merit.ui.solve.internal.pages.ResultPage.Tab;

/** A dispatch's charts and result tables, a tab each. */
record DispatchTabs(ResultPage page, CTabFolder folder, ShownDispatch shown) {
  private static final int ROOM_FOR_BOTH = 440;

  List<Tab> all() {
    AuditedDispatch dispatch = shown.dispatch();
    ResultTables tables = new ResultTables(dispatch);
    List<Tab> tabs = dispatch.problem().periods() == 1 ? onePeriod(tables) : severalPeriods(tables);
    ChartCanvas merit = page.chart(folder, "Merit Order", shown::meritOrder);
    shown.onChange(() -> merit.refresh(shown::meritOrder));
    tabs.add(1, new Tab("Merit Order", () -> merit));
    tables
        .network()
        .map(network -> new NetworkTabs(page, folder, shown, network))
        .ifPresent(
            network -> {
              tabs.add(0, network.diagram());
              tabs.addAll(
                  dispatch.problem().periods() == 1 ? tabs.size() : leadingCharts(),
                  network.wholeTables());
            });
    Table units = tables.units();
    tabs.add(
        new Tab(units.title(), () -> TableView.ofUnits(folder, units.forPeople(), shown.file())));
    Table kinds = tables.kinds();
    if (kinds.rows() > 0) {
      tabs.add(ResultPage.tableTab(folder, kinds.title(), kinds));
    }
    tabs.addAll(scheduling(tables));
    if (dispatch.problem().periods() > 1) {
      tabs.addAll(wide(tables));
    }
    return tabs;
  }

  /**
   * The diagram, the stack, the merit order, on/off and stored energy come before a network's
   * tables.
   */
  private int leadingCharts() {
    return 3
        + (int)
            Stream.of(Feature.COMMITMENT, Feature.STORAGE)
                .filter(shown.dispatch().problem().features()::contains)
                .count();
  }

  /** Each of these takes a pass over the whole schedule, so it is made when its tab is chosen. */
  private List<Tab> scheduling(ResultTables tables) {
    DispatchProblem problem = shown.dispatch().problem();
    List<Tab> tabs = new ArrayList<>();
    if (!problem.stores().isEmpty()) {
      tabs.add(
          new Tab("Stores", () -> TableView.ofStores(folder, tables.stores().forPeople(), shown)));
    }
    if (problem.features().contains(Feature.COMMITMENT)) {
      tabs.add(
          new Tab(
              "Starts",
              () ->
                  unlessEmpty(
                      tables.starts(),
                      "No unit starts or stops.",
                      table -> TableView.ofEvents(folder, table, shown))));
    }
    if (AuditedDispatch.isScheduled(problem)) {
      tabs.add(new Tab("At a loss", () -> atLoss(tables)));
    }
    return tabs;
  }

  private Control atLoss(ResultTables tables) {
    Column profit = tables.units().column("profit").orElseThrow();
    boolean known =
        IntStream.range(0, shown.dispatch().problem().size())
            .allMatch(unit -> Double.isFinite(profit.number(unit)));
    return unlessEmpty(
        tables.unitsAtLoss(),
        known
            ? "Every unit's revenue covers its cost."
            : "Some prices are absent, so it is not known which units run at a loss.",
        table -> TableView.ofUnits(folder, table, shown.file()));
  }

  private Control unlessEmpty(Table table, String absence, Function<Table, Control> view) {
    return table.rows() > 0
        ? view.apply(table.forPeople())
        : page.toolkit().createLabel(folder, "\n" + absence, SWT.CENTER | SWT.WRAP);
  }

  /** The bars, and where there is room, the units under them. */
  private List<Tab> onePeriod(ResultTables tables) {
    SashForm both = new SashForm(folder, SWT.VERTICAL);
    ChartCanvas bars =
        page.chart(
            both,
            "Dispatch",
            ScheduleChart.dispatch(shown.dispatch().problem(), shown.dispatch().audit()).chart());
    TableView.ofUnits(both, tables.units().forPeople(), shown.file());
    both.setWeights(3, 2);
    both.addListener(
        SWT.Resize,
        event -> both.setMaximizedControl(both.getSize().y < ROOM_FOR_BOTH ? bars : null));
    return new ArrayList<>(List.of(new Tab("Dispatch", () -> both)));
  }

  private List<Tab> severalPeriods(ResultTables tables) {
    AuditedDispatch dispatch = shown.dispatch();
    DispatchProblem problem = dispatch.problem();
    List<Tab> tabs = new ArrayList<>();
    for (ScheduleChart each : ScheduleChart.all(problem, dispatch.audit(), dispatch.prices())) {
      ChartCanvas canvas = page.chart(folder, each.title(), each.chart());
      shown.link(canvas);
      tabs.add(new Tab(each.title(), () -> canvas));
    }
    Table periods = tables.periods();
    tabs.add(
        new Tab(periods.title(), () -> TableView.ofPeriods(folder, periods.forPeople(), shown)));
    return tabs;
  }

  /**
   * The tables with a row for each period, and a column for each unit, store, bus, line or link.
   */
  private List<Tab> wide(ResultTables tables) {
    DispatchProblem problem = shown.dispatch().problem();
    List<Tab> tabs = new ArrayList<>();
    for (Quantity quantity : problem.quantities()) {
      // A quantity with one entry a period is in the table of periods already, unless it is a flow.
      if (quantity == Quantity.OUTPUT || problem.width(quantity) > (isFlow(quantity) ? 0 : 1)) {
        String title = quantity.label() + " by " + quantity.scope().name().toLowerCase(Locale.ROOT);
        Table table = tables.byPeriod(quantity);
        tabs.add(new Tab(title, () -> byPeriod(table, quantity.scope())));
      }
    }
    return tabs;
  }

  private static boolean isFlow(Quantity quantity) {
    return quantity.scope() == Quantity.Scope.LINE || quantity.scope() == Quantity.Scope.LINK;
  }

  private Control byPeriod(Table table, Quantity.Scope scope) {
    return switch (scope) {
      case UNIT -> TableView.ofPeriodsByUnit(folder, table, shown);
      case STORE -> TableView.ofPeriodsByElement(folder, table, NetworkElement.Kind.STORE, shown);
      case BUS -> TableView.ofPeriodsByElement(folder, table, NetworkElement.Kind.BUS, shown);
      case LINE -> TableView.ofPeriodsByElement(folder, table, NetworkElement.Kind.LINE, shown);
      case LINK -> TableView.ofPeriodsByElement(folder, table, NetworkElement.Kind.LINK, shown);
    };
  }
}
