package org.merit.model;

import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Series;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/** Turns the editable stores into the immutable ones. */
final class StorageConversion {
  private StorageConversion() {}

  static Storage toStorage(DispatchCase model) {
    Map<String, Integer> buses =
        model.getNetwork() == null ? Map.of() : NetworkNames.busIndexes(model.getNetwork());
    return new Storage(
        model.getStorage().stream()
            .map(store -> toStore(store, buses.getOrDefault(NetworkNames.plain(store.getBus()), 0)))
            .toList());
  }

  private static Store toStore(StorageUnit store, int bus) {
    Store.Levels levels =
        new Store.Levels(
            orZero(store.getEnergyMin()),
            orZero(store.getEnergyMax()),
            store.isCyclic() ? OptionalDouble.empty() : OptionalDouble.of(store.getInitialEnergy()),
            store.isCyclic() ? 0 : store.getFinalEnergy());
    return new Store(
        NetworkNames.plain(store.getName()),
        bus,
        new Store.Way(store.getChargeMax(), store.getChargeEfficiency()),
        new Store.Way(store.getDischargeMax(), store.getDischargeEfficiency()),
        levels,
        orZero(store.getInflow()),
        store.getStandingLoss(),
        store.getLinear());
  }

  private static Series orZero(@Nullable TimeSeries values) {
    return values == null ? Series.of(0) : CaseConversion.series(values);
  }
}
