package org.merit.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.merit.dispatch.Audit;
import org.merit.dispatch.CostPart;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.network.Network;
import org.merit.operations.sweep.SweepPoint;
import org.merit.results.table.Column;
import org.merit.results.table.Column.Audience;
import org.merit.results.table.Table;
import org.merit.solver.runner.Gap;

/** The points of a sweep as a table. Those that were not met have no figures. */
public final class SweepTable {
  private SweepTable() {}

  /** Returns a row for each point. The columns depend only on the problem, not on its demand. */
  public static Table of(DispatchProblem problem, List<SweepPoint> points) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.numbers("demand", "Demand", "MW", k -> points.get(k).demandMw()),
                Column.texts("status", "Status", k -> points.get(k).run().status().word()),
                Column.numbers("cost", "Cost", "$/h", k -> audited(points.get(k), Audit::cost)),
                price(Price.ENERGY, points),
                Column.texts("price_is_local", "Local", k -> isLocal(points.get(k).prices()))
                    .onlyFor(Audience.FILES),
                Column.numbers("loss", "Loss", "MW", k -> audited(points.get(k), Audit::lossMw)),
                Column.numbers("lower_bound", "Lower bound", "$/h", k -> bound(points.get(k))),
                Column.numbers(
                        "gap",
                        "Gap",
                        "",
                        k ->
                            audited(
                                points.get(k), audit -> Gap.of(audit.cost(), bound(points.get(k)))))
                    .onlyFor(Audience.FILES),
                Column.texts("reason", "Reason", k -> reason(points.get(k)))));
    for (Quantity quantity : problem.quantities()) {
      if (QuantityColumns.hasTotal(quantity)) {
        columns.add(
            QuantityColumns.sums(
                quantity,
                quantity.unit(),
                k ->
                    audited(
                        points.get(k),
                        audit -> Arrays.stream(audit.series().values(quantity, 0)).sum())));
      }
    }
    problem.prices().stream()
        .filter(price -> price != Price.ENERGY)
        .forEach(price -> columns.add(price(price, points)));
    problem.network().ifPresent(network -> columns.addAll(congestion(network, points)));
    if (problem.features().contains(Feature.COMMITMENT)) {
      columns.add(
          Column.numbers(
              "start_cost",
              "Start cost",
              "$/h",
              k ->
                  audited(
                      points.get(k),
                      audit -> audit.costParts().getOrDefault(CostPart.STARTS, 0.0))));
    }
    return new Table("Sweep", points.size(), columns);
  }

  private static List<Column> congestion(Network network, List<SweepPoint> points) {
    IntFunction<NetworkPrices> prices =
        k -> new NetworkPrices(network, points.get(k).prices(), points.get(k).feasible());
    return List.of(
        Column.numbers(
            "lowest_price",
            "Lowest price",
            "$/MWh",
            k -> CongestionColumns.lowest(prices.apply(k), 0)),
        Column.numbers(
            "highest_price",
            "Highest price",
            "$/MWh",
            k -> CongestionColumns.highest(prices.apply(k), 0)),
        Column.numbers("congestion_rent", "Congestion rent", "$/h", k -> prices.apply(k).rent(0)),
        Column.numbers(
                "binding_lines",
                "Binding lines",
                "",
                k ->
                    audited(
                        points.get(k), audit -> new LineStates(audit, prices.apply(k), 0).held()))
            .withDecimals(0));
  }

  private static Column price(Price price, List<SweepPoint> points) {
    return Column.numbers(
        price.key(), price.label(), price.unit(), k -> points.get(k).prices().at(price, 0));
  }

  private static String isLocal(Prices prices) {
    return Double.isFinite(prices.at(Price.ENERGY, 0))
        ? Boolean.toString(prices.localReason().isPresent())
        : "";
  }

  private static double bound(SweepPoint point) {
    return point.run().lowerBound().orElse(Double.NaN);
  }

  private static String reason(SweepPoint point) {
    boolean unpriced =
        point.feasible().isPresent() && Double.isNaN(point.prices().at(Price.ENERGY, 0));
    return point.run().findings().stream()
        .map(Finding::code)
        .findFirst()
        .orElse(unpriced ? point.prices().basis(Price.ENERGY, 0).word() : "");
  }

  private static double audited(SweepPoint point, ToDoubleFunction<Audit> figure) {
    return point.feasible().stream().mapToDouble(figure).findFirst().orElse(Double.NaN);
  }
}
