package org.merit.ui.cases.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.eclipse.emf.ecore.EReference;
import org.merit.charts.network.NetworkState.Solved;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Store;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Link;
import org.merit.dispatch.network.Network;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.edit.PartResults;
import org.merit.model.edit.ResultColumn;
import org.merit.results.LineStates;
import org.merit.ui.CaseFocus;

/** The figures of a dispatch that belong beside each list of its case. */
final class ShownResults {
  private ShownResults() {}

  static PartResults of(CaseFocus.Dispatch shown, EReference list) {
    Map<ResultColumn, Map<String, Double>> figures = new EnumMap<>(ResultColumn.class);
    if (list == Literals.DISPATCH_CASE__UNITS) {
      figures.put(ResultColumn.OUTPUT, shown.outputsMw());
    } else if (list == Literals.DISPATCH_CASE__STORAGE) {
      shown.solved().ifPresent(solved -> addStores(solved, figures));
    } else {
      shown.network().ifPresent(solved -> addNetwork(solved, list, figures));
    }
    return new PartResults(
        shown.label(),
        figures,
        list == Literals.DISPATCH_CASE__UNITS ? shown.unitsOff() : Set.of(),
        shown.isCurrent());
  }

  private static void addStores(Solved solved, Map<ResultColumn, Map<String, Double>> figures) {
    List<String> names = solved.problem().stores().stream().map(Store::name).toList();
    if (!names.isEmpty()) {
      Map.of(
              ResultColumn.CHARGE,
              Quantity.CHARGE,
              ResultColumn.DISCHARGE,
              Quantity.DISCHARGE,
              ResultColumn.ENERGY,
              Quantity.ENERGY)
          .forEach(
              (column, quantity) -> {
                double[] values = series(solved, quantity);
                figures.put(column, byName(names, store -> values[store]));
              });
    }
  }

  private static void addNetwork(
      Solved solved, EReference list, Map<ResultColumn, Map<String, Double>> figures) {
    Network network = solved.problem().network().orElseThrow();
    if (list == GridPackage.Literals.NETWORK_MODEL__BUSES) {
      List<String> names = network.buses().stream().map(Bus::name).toList();
      solved
          .nodal()
          .ifPresent(
              prices ->
                  figures.put(
                      solved.optimumPrices() ? ResultColumn.OPTIMUM_PRICE : ResultColumn.PRICE,
                      byName(names, prices::busPrice)));
      double[] shedMw = series(solved, Quantity.SHED);
      if (Arrays.stream(shedMw).anyMatch(mw -> mw > Audit.TOLERANCE_MW)) {
        figures.put(ResultColumn.SHED, byName(names, bus -> shedMw[bus]));
      }
    } else if (list == GridPackage.Literals.NETWORK_MODEL__LINES) {
      List<Line> lines = network.lines();
      List<String> names = lines.stream().map(Line::name).toList();
      double[] mw = series(solved, Quantity.FLOW);
      figures.put(ResultColumn.FLOW, byName(names, line -> mw[line]));
      figures.put(
          ResultColumn.LOADING,
          byName(
              names,
              line ->
                  lines.get(line).inService()
                      ? LineStates.loading(mw[line], lines.get(line).limitMw())
                      : Double.NaN));
    } else {
      double[] mw = series(solved, Quantity.LINK_FLOW);
      figures.put(
          ResultColumn.FLOW,
          byName(network.links().stream().map(Link::name).toList(), link -> mw[link]));
    }
  }

  private static double[] series(Solved solved, Quantity quantity) {
    return solved.audit().series().values(quantity, solved.period());
  }

  private static Map<String, Double> byName(List<String> names, IntToDoubleFunction figure) {
    Map<String, Double> figures = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      figures.put(names.get(i), figure.applyAsDouble(i));
    }
    return figures;
  }
}
