package org.merit.formats.tables.internal.systems.rts;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.merit.formats.InputException;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/** The generators of RTS-GMLC that are stores: the battery, and the solar plant with its heat. */
final class RtsStores {
  private static final double MWH_A_GWH = 1000;

  private final SystemFolder folder;
  private final RtsSeries series;

  /** A battery also has a tail store, which only mirrors its head. */
  private final Map<String, SystemRow> heads = new HashMap<>();

  RtsStores(SystemFolder folder, String place, RtsSeries series) throws InputException {
    this.folder = folder;
    this.series = series;
    for (SystemRow row :
        folder.rows(place + "storage.csv", "GEN UID", "Storage", "Max Volume GWh")) {
      if (!row.text("position").equalsIgnoreCase("tail")) {
        heads.put(row.name("GEN UID"), row);
      }
    }
  }

  /** Adds a row of gen.csv to the case's stores if it is one, and tells whether it is. */
  boolean add(SystemRow unit) throws InputException {
    String name = unit.name("GEN UID");
    Optional<SystemRow> found = Optional.ofNullable(heads.get(name));
    boolean needsStore = unit.text("Unit Type").matches("(?i)storage|csp");
    if (found.isEmpty()) {
      if (needsStore) {
        throw unit.error(
            name
                + " is a store, but storage.csv does not give its volume. Add its row there, or remove this one.");
      }
      return false;
    }
    SystemRow head = found.get();
    Optional<double[]> inflow =
        series.find("Generator", head.name("Storage"), "Natural_Inflow", name);
    if (inflow.isEmpty() && !needsStore) {
      return false; // A hydro unit's series gives its output, so its reservoir has nothing to do.
    }
    StorageUnit store = store(unit, head);
    inflow.flatMap(SystemSeries::unlessZero).ifPresent(store::setInflow);
    folder.add(folder.model().getStorage(), store, unit);
    if (unit.number("PMin MW") > 0 || unit.number("Non Fuel Start Cost $", 0) > 0) {
      folder.leaveOut(
          unit.problem(
              name
                  + " is read as a store that its inflow fills. Its minimum output, its start and stop costs and its share of the reserve are left out."));
    }
    return true;
  }

  private static StorageUnit store(SystemRow unit, SystemRow head) throws InputException {
    StorageUnit store = GridFactory.eINSTANCE.createStorageUnit();
    store.setName(unit.name("GEN UID"));
    store.setBus(unit.id("Bus ID"));
    store.setChargeMax(unit.number("Pump Load MW", 0));
    store.setDischargeMax(unit.number("PMax MW"));
    store.setEnergyMax(TimeSeries.of(MWH_A_GWH * head.number("Max Volume GWh")));
    store.setInitialEnergy(MWH_A_GWH * head.number("Initial Volume GWh", 0));
    double percent = unit.number("Storage Roundtrip Efficiency", 0);
    if (store.getChargeMax() > 0 && percent > 0) {
      store.setChargeEfficiency(Math.sqrt(percent / 100));
      store.setDischargeEfficiency(store.getChargeEfficiency());
    }
    if (unit.number("VOM", 0) != 0) {
      store.setLinear(unit.number("VOM"));
    }
    return store;
  }
}
