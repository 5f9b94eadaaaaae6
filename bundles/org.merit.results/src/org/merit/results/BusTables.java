package org.merit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Periods;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Store;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** The tables with a row for each bus. A bus's load includes its shunt. */
record BusTables(AuditedDispatch dispatch, NetworkPrices prices) {
  Table inPeriod(int period) {
    List<Column> columns = powers("MW", 1, period, period + 1);
    columns.add(price("price", "Price", bus -> prices.price(period, bus)));
    columns.add(
        price(
            "energy_price",
            "Energy",
            bus -> Double.isNaN(prices.price(period, bus)) ? Double.NaN : prices.energy(period)));
    columns.add(price("congestion_price", "Congestion", bus -> prices.congestion(period, bus)));
    return new Table("Buses", size(), columns);
  }

  Table overProfile() {
    Periods horizon = dispatch.problem().horizon();
    List<Column> columns = powers("MWh", horizon.hours(), 0, horizon.count());
    Lazy<Tally> whole = tally(0, horizon.count(), period -> bus -> prices.price(period, bus));
    Lazy<Tally> congestion =
        tally(0, horizon.count(), period -> bus -> prices.congestion(period, bus));
    columns.add(price("price", "Mean price", bus -> whole.get().mean(bus)));
    columns.add(
        price("energy_price", "Energy", bus -> whole.get().mean(bus) - congestion.get().mean(bus)));
    columns.add(price("congestion_price", "Congestion", bus -> congestion.get().mean(bus)));
    columns.add(price("lowest_price", "Lowest", bus -> whole.get().least(bus)));
    columns.add(price("highest_price", "Highest", bus -> whole.get().most(bus)));
    return new Table("Buses", size(), columns);
  }

  private List<Column> powers(String unit, double hours, int from, int to) {
    DispatchProblem problem = dispatch.problem();
    BiFunction<String, IntFunction<double[]>, Column> power =
        (label, values) -> {
          Lazy<Tally> all =
              tally(
                  from,
                  to,
                  period -> {
                    double[] mw = values.apply(period);
                    return bus -> mw[bus];
                  });
          return Column.numbers(
                  label.toLowerCase(Locale.ROOT), label, unit, bus -> hours * all.get().sum(bus))
              .withDecimals(2)
              .summed();
        };
    List<Column> columns = new ArrayList<>();
    columns.add(Column.texts("bus", "Bus", bus -> prices.network().buses().get(bus).name()));
    columns.add(power.apply("Load", problem::loadsMw));
    columns.add(power.apply("Generation", this::generationMw));
    if (problem.quantities().contains(Quantity.SHED)) {
      columns.add(
          power.apply("Shed", period -> dispatch.audit().series().values(Quantity.SHED, period)));
    }
    if (!problem.stores().isEmpty()) {
      columns.add(power.apply("Charge", period -> storesMw(Quantity.CHARGE, period)));
      columns.add(power.apply("Discharge", period -> storesMw(Quantity.DISCHARGE, period)));
    }
    return columns;
  }

  private double[] storesMw(Quantity flow, int period) {
    double[] sums = new double[size()];
    List<Store> stores = dispatch.problem().stores();
    for (int k = 0; k < stores.size(); k++) {
      sums[stores.get(k).bus()] += dispatch.audit().series().value(flow, period, k);
    }
    return sums;
  }

  private double[] generationMw(int period) {
    double[] sums = new double[size()];
    for (int unit = 0; unit < dispatch.problem().size(); unit++) {
      sums[prices.network().busOf(unit)] += dispatch.audit().schedule().outputMw(period, unit);
    }
    return sums;
  }

  private Lazy<Tally> tally(int from, int to, IntFunction<IntToDoubleFunction> figures) {
    return new Lazy<>(() -> Tally.of(size(), from, to, figures));
  }

  private Column price(String key, String label, IntToDoubleFunction value) {
    return new PriceColumns(dispatch).attributed(Column.numbers(key, label, "$/MWh", value));
  }

  private int size() {
    return prices.network().buses().size();
  }
}
