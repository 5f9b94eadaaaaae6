package org.merit.solver.program.prices;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.engine.Status;

/**
 * Prices a feasible schedule over a network. All multipliers of a period are tied, so the engine
 * finds them.
 */
final class NetworkPricing {
  private final Stationarity stationarity;
  private final Engine engine;
  private final BooleanSupplier hasTime;
  private final Prices.Builder found;
  private final boolean isStraight;

  /** By the multiplier of the first reference bus. */
  private final Map<Integer, BusMultipliers> periods = new HashMap<>();

  NetworkPricing(
      Stationarity stationarity, Engine engine, BooleanSupplier hasTime, Prices.Builder found) {
    this.stationarity = stationarity;
    this.engine = engine;
    this.hasTime = hasTime;
    this.found = found;
    isStraight =
        stationarity.problem.units().stream()
            .flatMap(unit -> unit.curve().segments().stream())
            .allMatch(CostSegment::isStraight);
    stationarity.buses.forEach(each -> periods.put(each.reference(0), each));
  }

  /**
   * Enters a group's prices, and returns by what share its slopes disagree; infinite if by too
   * much.
   */
  double price(Group group) {
    withhold(group, Margins.Basis.UNKNOWN);
    try {
      // The slopes of straight lines are exact, so they mostly need no tolerance.
      double strictly = isStraight ? price(group, true) : Double.POSITIVE_INFINITY;
      return strictly == 0 ? 0 : price(group, false);
    } catch (EngineException e) {
      found.explain("Prices over a network need the engine. " + e.getMessage());
      return 0;
    }
  }

  private double price(Group group, boolean strict) throws EngineException {
    try (MultiplierProgram program =
        new MultiplierProgram(group, stationarity.scale, strict, engine, hasTime)) {
      Status status = program.fit();
      if (strict) {
        return status == Status.OPTIMAL && enter(group, program) ? 0 : Double.POSITIVE_INFINITY;
      }
      if (status == Status.INFEASIBLE) {
        withhold(group, Margins.Basis.NOT_STATIONARY);
        return Double.POSITIVE_INFINITY;
      }
      if (status != Status.OPTIMAL || !enter(group, program)) {
        found.explain(
            hasTime.getAsBoolean()
                ? "Some prices could not be worked out precisely."
                : Pricing.NO_TIME);
        return 0;
      }
      return program.tolerance();
    }
  }

  private boolean enter(Group group, MultiplierProgram program) throws EngineException {
    for (int multiplier : group.multipliers()) {
      if (periods.containsKey(multiplier)
          && !new PeriodPrices(stationarity, period(multiplier), program).enter(found)) {
        return false;
      }
      if (stationarity.isPriced(multiplier) && !enterRow(multiplier, program)) {
        return false;
      }
    }
    return true;
  }

  /** Enters the price of a row of its own, such as the reserve's. */
  private boolean enterRow(int multiplier, MultiplierProgram program) throws EngineException {
    Stationarity.Priced row = stationarity.priced(multiplier);
    Status status = program.push(Map.of(multiplier, 1.0), 1);
    Margins.Basis basis =
        status == Status.UNBOUNDED ? Margins.Basis.LAST_MW : Margins.Basis.NEXT_MW;
    if (status == Status.UNBOUNDED) {
      status = program.push(Map.of(multiplier, 1.0), -1);
    }
    if (status == Status.OPTIMAL) {
      found.set(row.price(), row.period(), stationarity.tidy(program.value(multiplier)), basis);
    }
    return status == Status.OPTIMAL;
  }

  private void withhold(Group group, Margins.Basis basis) {
    for (int multiplier : group.multipliers()) {
      if (periods.containsKey(multiplier)) {
        found.set(Price.ENERGY, period(multiplier).period, Double.NaN, basis);
      } else if (stationarity.isPriced(multiplier)) {
        found.set(
            stationarity.priced(multiplier).price(),
            stationarity.priced(multiplier).period(),
            Double.NaN,
            basis);
      }
    }
  }

  private BusMultipliers period(int multiplier) {
    return Optional.ofNullable(periods.get(multiplier)).orElseThrow();
  }
}
