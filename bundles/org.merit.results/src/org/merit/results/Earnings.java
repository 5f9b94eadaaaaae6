package org.merit.results;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.NodalPrices;
import org.merit.dispatch.Price;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Store;
import org.merit.dispatch.network.Network;
import org.merit.operations.solve.AuditedDispatch;

/**
 * What a dispatch is paid at its prices, in $ for a period of a profile and in $/h otherwise. A
 * payment is NaN where a price that it needs is unknown.
 */
record Earnings(AuditedDispatch dispatch) {
  /**
   * Returns, by unit, what its output earns at its bus's price, or at the price less its losses.
   */
  IntToDoubleFunction forEnergy(int period) {
    DispatchProblem problem = dispatch.problem();
    double[] outputsMw = dispatch.audit().schedule().outputsMw(period);
    double[] losses = new double[outputsMw.length];
    problem.losses().incremental(outputsMw, losses);
    Optional<Network> network = problem.network();
    return unit ->
        paid(
            outputsMw[unit],
            (1 - losses[unit])
                * price(period, network.isPresent() ? network.get().busOf(unit) : 0));
  }

  /** Returns, by unit, what the reserve that it holds earns. */
  IntToDoubleFunction forReserve(int period) {
    double price = dispatch.prices().at(Price.RESERVE, period);
    return unit -> paid(dispatch.audit().series().value(Quantity.RESERVE, period, unit), price);
  }

  /** Returns, by store, what its charge or its discharge is worth at its bus's price. */
  IntToDoubleFunction atStores(Quantity flow, int period) {
    List<Store> stores = dispatch.problem().stores();
    return store ->
        paid(
            dispatch.audit().series().value(flow, period, store),
            price(period, stores.get(store).bus()));
  }

  private double price(int period, int bus) {
    if (dispatch.problem().network().isEmpty()) {
      return dispatch.prices().at(Price.ENERGY, period);
    }
    Optional<NodalPrices> nodal = dispatch.prices().nodal(period);
    return nodal.isPresent() ? nodal.get().busPrice(bus) : Double.NaN;
  }

  /** Nothing given earns nothing, even in a period that has no price. */
  private double paid(double mw, double price) {
    return Double.isNaN(price) && Math.abs(mw) < 1e-9
        ? 0
        : dispatch.problem().horizon().hours() * mw * price;
  }
}
