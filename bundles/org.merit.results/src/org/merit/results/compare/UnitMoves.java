package org.merit.results.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Store;
import org.merit.operations.solve.AuditedDispatch;

/**
 * What each unit and store gives in several results over the same span, those that moved most
 * first.
 */
public final class UnitMoves {
  private final List<Map<String, Double>> outputs;
  private final List<String> names;
  private final int moved;

  /** Matches units by name. A result that is absent, or lacks a unit, has no figure for it. */
  public UnitMoves(List<Optional<AuditedDispatch>> dispatches) {
    outputs =
        dispatches.stream().map(each -> each.map(UnitMoves::byName).orElse(Map.of())).toList();
    Map<String, Double> moves = new LinkedHashMap<>();
    outputs.forEach(each -> each.keySet().forEach(name -> moves.computeIfAbsent(name, this::move)));
    moved = (int) moves.values().stream().filter(move -> move > 0).count();
    names =
        moves.keySet().stream()
            .sorted(Comparator.comparingDouble(name -> -moves.getOrDefault(name, 0.0)))
            .toList();
  }

  public List<String> names() {
    return names;
  }

  /** Returns how many units moved. They are the first of the names. */
  public int moved() {
    return moved;
  }

  /** Returns MW for a single period, and MWh for a profile; NaN if the result has no such unit. */
  public double output(int result, int unit) {
    return outputs.get(result).getOrDefault(names.get(unit), Double.NaN);
  }

  /** Rounded as it is shown, so that units that stayed keep the case's order. */
  private double move(String name) {
    double[] all =
        outputs.stream()
            .filter(each -> !each.isEmpty())
            .mapToDouble(each -> each.getOrDefault(name, 0.0))
            .sorted()
            .toArray();
    return Math.rint(1e4 * (all[all.length - 1] - all[0]));
  }

  private static Map<String, Double> byName(AuditedDispatch dispatch) {
    DispatchProblem problem = dispatch.problem();
    Map<String, Double> outputs = new LinkedHashMap<>();
    for (int i = 0; i < problem.size(); i++) {
      double sum = 0;
      for (int period = 0; period < problem.periods(); period++) {
        sum += dispatch.audit().schedule().outputMw(period, i);
      }
      String name = problem.units().get(i).name();
      outputs.put(
          outputs.containsKey(name) ? name + " (" + (i + 1) + ")" : name,
          sum * problem.horizon().hours());
    }
    // A store's net output makes up the rest of the supply.
    List<Store> stores = problem.stores();
    Schedule series = dispatch.audit().series();
    for (int k = 0; k < stores.size(); k++) {
      double sum = 0;
      for (int period = 0; period < problem.periods(); period++) {
        sum +=
            series.value(Quantity.DISCHARGE, period, k) - series.value(Quantity.CHARGE, period, k);
      }
      outputs.put(stores.get(k).name() + " (store, net)", sum * problem.horizon().hours());
    }
    return outputs;
  }
}
