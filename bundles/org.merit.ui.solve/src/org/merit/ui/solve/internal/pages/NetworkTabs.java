package org.merit.ui.solve.internal.pages;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.merit.charts.network.NetworkElement;
import org.merit.results.NetworkTables;
import org.merit.results.table.Table;
import org.merit.ui.solve.internal.pages.ResultPage.Tab;

/** The tabs that a network adds to a result: its diagram, and its tables over the whole result. */
record NetworkTabs(ResultPage page, CTabFolder folder, ShownDispatch shown, NetworkTables tables) {
  Tab diagram() {
    Control control = new NetworkPanel(page, folder, shown, tables).control();
    return new Tab("Network", () -> control);
  }

  List<Tab> wholeTables() {
    List<Tab> tabs = new ArrayList<>();
    for (ElementTable each : ElementTable.of(shown.dispatch().problem())) {
      tabs.add(new Tab(each.title(), () -> whole(each)));
    }
    if (shown.dispatch().problem().periods() > 1 && shown.dispatch().prices().any()) {
      Table prices = tables.pricesByPeriod();
      tabs.add(
          new Tab(
              prices.title(),
              () -> TableView.ofPeriodsByElement(folder, prices, NetworkElement.Kind.BUS, shown)));
    }
    return tabs;
  }

  /** A profile's table takes a pass over all of its periods, so it is made in the background. */
  private Control whole(ElementTable which) {
    ElementGrid grid = new ElementGrid(folder, page.toolkit(), which, shown::file);
    grid.show(() -> which.whole(tables));
    return grid.control();
  }
}
