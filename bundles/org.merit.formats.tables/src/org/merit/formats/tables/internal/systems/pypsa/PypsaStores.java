package org.merit.formats.tables.internal.systems.pypsa;

import java.util.HashSet;
import java.util.Set;
import org.merit.formats.InputException;
import org.merit.formats.systems.SystemSeries;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.StorageUnit;

/** The storage units and the stores of a PyPSA network, which are both stores in Merit. */
record PypsaStores(PypsaFiles files) {
  void read() throws InputException {
    Set<String> unitNames = new HashSet<>();
    for (PypsaPart part : files.parts("storage_units", "bus")) {
      if (part.isActive()) {
        readStorageUnit(part);
        unitNames.add(part.name());
      }
    }
    for (PypsaPart part : files.parts("stores", "bus")) {
      if (part.isActive()) {
        readStore(part, (unitNames.contains(part.name()) ? "store " : "") + part.name());
      }
    }
  }

  private void readStorageUnit(PypsaPart part) throws InputException {
    StorageUnit store = add(part, part.name());
    double capacityMw = part.finiteCapacity("p_nom");
    double charging = part.mean("efficiency_store", 1);
    double discharging = part.mean("efficiency_dispatch", 1);
    // A reservoir has an efficiency of 0 for the way that it lacks.
    store.setChargeMax(charging == 0 ? 0 : 0 - capacityMw * part.highest("p_min_pu", -1));
    store.setDischargeMax(discharging == 0 ? 0 : capacityMw * part.lowest("p_max_pu", 1));
    if (charging != 0 && charging != 1) {
      store.setChargeEfficiency(charging);
    }
    if (discharging != 0 && discharging != 1) {
      store.setDischargeEfficiency(discharging);
    }
    int periods = files.periods().count();
    limit(
        store,
        new double[periods],
        SystemSeries.steady(capacityMw * part.row().number("max_hours", 1), periods),
        part.values("state_of_charge_set", Double.NaN));
    begin(store, part, "cyclic_state_of_charge", "state_of_charge_initial");
    SystemSeries.unlessZero(part.values("inflow", 0)).ifPresent(store::setInflow);
    double price = part.mean("marginal_cost", 0);
    if (price != 0) {
      store.setLinear(price);
    }
    part.omitNumbers("spill_cost");
    part.omitSetPoints("p_dispatch_set", "p_store_set");
  }

  /** A store has no limit on its power, so it gets one that fills it in a period. */
  private void readStore(PypsaPart part, String name) throws InputException {
    StorageUnit store = add(part, name);
    double capacityMwh = part.finiteCapacity("e_nom");
    double[] leastMwh = SystemSeries.times(part.values("e_min_pu", 0), capacityMwh);
    double[] mostMwh = SystemSeries.times(part.values("e_max_pu", 1), capacityMwh);
    if (SystemSeries.least(leastMwh) < 0) {
      throw part.row()
          .error(
              "e_min_pu of "
                  + part.name()
                  + " is negative, and Merit's stores hold 0 MWh or more. Shift its levels up, or remove it.");
    }
    double fullMwh = Math.max(SystemSeries.most(mostMwh), part.row().number("e_initial", 0));
    store.setChargeMax(fullMwh / files.periods().hours());
    store.setDischargeMax(store.getChargeMax());
    limit(store, leastMwh, mostMwh, part.values("e_set", Double.NaN));
    begin(store, part, "e_cyclic", "e_initial");
    part.omitNumbers("marginal_cost");
  }

  private StorageUnit add(PypsaPart part, String name) throws InputException {
    if (part.row().number("sign", 1) != 1) {
      throw part.row()
          .error(
              "the sign of "
                  + part.name()
                  + " is not 1, which Merit cannot model. Restate it in MW with a sign of 1.");
    }
    StorageUnit store = GridFactory.eINSTANCE.createStorageUnit();
    store.setName(name);
    store.setBus(part.row().name("bus"));
    double loss = part.mean("standing_loss", 0);
    if (loss != 0) {
      store.setStandingLoss(loss);
    }
    part.omitNumbers("marginal_cost_quadratic", "marginal_cost_storage");
    part.omitSetPoints("p_set");
    files.folder().add(files.folder().model().getStorage(), store, part.row());
    return store;
  }

  /** A level that is set is both the least and the most. */
  private static void limit(
      StorageUnit store, double[] leastMwh, double[] mostMwh, double[] setMwh) {
    for (int period = 0; period < setMwh.length; period++) {
      if (!Double.isNaN(setMwh[period])) {
        leastMwh[period] = Math.max(leastMwh[period], setMwh[period]);
        // An optimised capacity may miss the level that it was built for by rounding.
        mostMwh[period] =
            setMwh[period] <= mostMwh[period] * (1 + 1e-9) ? setMwh[period] : mostMwh[period];
      }
    }
    store.setEnergyMax(SystemSeries.of(mostMwh));
    SystemSeries.unlessZero(leastMwh).ifPresent(store::setEnergyMin);
  }

  /** PyPSA's initial level has no standing loss in the first period, so Merit's starts higher. */
  private void begin(StorageUnit store, PypsaPart part, String cyclic, String initial)
      throws InputException {
    if (part.row().flag(cyclic, false)) {
      store.setCyclic(true);
    } else if (part.row().number(initial, 0) != 0) {
      double kept = StrictMath.pow(1 - store.getStandingLoss(), files.periods().hours());
      store.setInitialEnergy(part.row().number(initial) / (kept > 0 ? kept : 1));
    }
  }
}
