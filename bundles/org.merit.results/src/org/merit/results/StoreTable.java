package org.merit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Periods;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** A row for each store: what it moves, what it holds, and what that earns. */
record StoreTable(AuditedDispatch dispatch) {
  Table table() {
    DispatchProblem problem = dispatch.problem();
    List<Store> stores = problem.stores();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.texts("store", "Store", store -> stores.get(store).name()));
    Column discharge = flow(Quantity.DISCHARGE);
    columns.addAll(List.of(flow(Quantity.CHARGE), discharge, flow(Quantity.SPILL)));
    columns.addAll(levels());
    // The flows of one period of a profile are in MW, and those of several in MWh.
    double hours = problem.periods() == 1 ? problem.horizon().hours() : 1;
    columns.addAll(money(store -> stores.get(store).price() * hours * discharge.number(store)));
    problem
        .network()
        .ifPresent(
            network ->
                columns.add(
                    Column.texts(
                        "bus",
                        "Bus",
                        store -> network.buses().get(stores.get(store).bus()).name())));
    return new Table("Stores", stores.size(), columns);
  }

  private Column flow(Quantity quantity) {
    Periods horizon = dispatch.problem().horizon();
    Lazy<Tally> all = tally(quantity);
    double hours = horizon.count() > 1 ? horizon.hours() : 1;
    return new QuantityColumns(dispatch, quantity)
        .addressed(
            Column.numbers(
                    quantity.key(),
                    quantity.label(),
                    horizon.count() > 1 ? "MWh" : "MW",
                    store -> hours * all.get().sum(store))
                .withDecimals(2)
                .summed());
  }

  private List<Column> levels() {
    DispatchProblem problem = dispatch.problem();
    Schedule series = dispatch.audit().series();
    IntToDoubleFunction first =
        store ->
            problem
                .constraint(Storage.class)
                .orElseThrow()
                .startMwh(store, series, problem.horizon().hours());
    List<Column> columns = new ArrayList<>();
    columns.add(level("first_energy", "At start", first).summed());
    if (problem.periods() > 1) {
      Lazy<Tally> all = tally(Quantity.ENERGY);
      columns.add(
          level(
              "least_energy",
              "Least",
              store -> Math.min(first.applyAsDouble(store), all.get().least(store))));
      columns.add(
          level(
              "most_energy",
              "Most",
              store -> Math.max(first.applyAsDouble(store), all.get().most(store))));
    }
    columns.add(
        level(
                "last_energy",
                "At end",
                store -> series.value(Quantity.ENERGY, problem.periods() - 1, store))
            .summed());
    return columns;
  }

  private List<Column> money(IntToDoubleFunction cost) {
    int size = dispatch.problem().stores().size();
    Earnings earnings = new Earnings(dispatch);
    ProfitColumns profits = new ProfitColumns(dispatch);
    IntToDoubleFunction sold =
        profits.overTime(size, period -> earnings.atStores(Quantity.DISCHARGE, period));
    IntToDoubleFunction bought =
        profits.overTime(size, period -> earnings.atStores(Quantity.CHARGE, period));
    return List.of(
        Column.numbers("cost", "Cost", dispatch.problem().horizon().costUnit(), cost)
            .withDecimals(2)
            .summed(),
        profits.money("purchases", "Purchases", bought),
        profits.money("revenue", "Revenue", sold),
        profits.money(
            "profit",
            "Profit",
            store ->
                sold.applyAsDouble(store)
                    - bought.applyAsDouble(store)
                    - cost.applyAsDouble(store)));
  }

  private static Column level(String key, String label, IntToDoubleFunction mwh) {
    return Column.numbers(key, label, "MWh", mwh).withDecimals(2);
  }

  private Lazy<Tally> tally(Quantity quantity) {
    DispatchProblem problem = dispatch.problem();
    return new Lazy<>(
        () ->
            Tally.of(
                problem.stores().size(),
                0,
                problem.periods(),
                period -> store -> dispatch.audit().series().value(quantity, period, store)));
  }
}
