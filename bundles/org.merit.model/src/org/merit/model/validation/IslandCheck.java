package org.merit.model.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.merit.dispatch.constraints.Names;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Link;
import org.merit.dispatch.network.Network;
import org.merit.model.NetworkNames;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.StorageUnit;

/**
 * Something can serve the load of each island. Whether it is enough is a result, and not asked
 * here.
 */
record IslandCheck(Network network) implements CaseCheck {
  @Override
  public void inspect(Inspection inspection) {
    BitSet served = served(inspection.model());
    served.or(
        withStore(
            inspection.model(),
            store ->
                store.getInflow() != null
                    && store.getInflow().firstWhere(mw -> mw > 0).isPresent()));
    BitSet stocked =
        withStore(inspection.model(), store -> !store.isCyclic() && store.getInitialEnergy() > 0);
    Map<Integer, List<Integer>> others = new TreeMap<>();
    for (int bus = 0; bus < network.buses().size(); bus++) {
      int island = network.topology().island(bus);
      if (!served.get(island)) {
        others.computeIfAbsent(island, key -> new ArrayList<>()).add(bus);
      }
    }
    others.forEach((island, buses) -> inspect(inspection, buses, stocked.get(island)));
  }

  /** The islands with a store that can discharge, and passes a test. */
  private BitSet withStore(DispatchCase model, Predicate<StorageUnit> test) {
    Map<String, Integer> buses = NetworkNames.busIndexes(model.getNetwork());
    BitSet islands = new BitSet();
    for (StorageUnit store : model.getStorage()) {
      if (store.getDischargeMax() > 0 && test.test(store)) {
        islands.set(
            network.topology().island(buses.getOrDefault(NetworkNames.plain(store.getBus()), 0)));
      }
    }
    return islands;
  }

  /** The islands that have a unit in service, or that a link can bring power to. */
  private BitSet served(DispatchCase model) {
    BitSet served = new BitSet();
    for (int unit = 0; unit < model.getUnits().size(); unit++) {
      if (model.getUnits().get(unit).isInService()) {
        served.set(network.topology().island(network.busOf(unit)));
      }
    }
    for (Link link : network.links()) {
      int from = network.topology().island(link.from());
      int to = network.topology().island(link.to());
      if (from != to && link.maxMw() > 0) {
        served.set(to);
      }
      if (from != to && link.minMw() < 0) {
        served.set(from);
      }
    }
    return served;
  }

  private void inspect(Inspection inspection, List<Integer> buses, boolean stocked) {
    Optional<Integer> loaded =
        buses.stream().filter(bus -> loadsMw(bus).anyMatch(mw -> mw > 0)).findFirst();
    if (loaded.isEmpty()) {
      return;
    }
    EObject place = inspection.model().getNetwork().getBuses().get(loaded.get());
    String cause =
        (buses.size() == 1
                ? "it is an island by itself, with"
                : "its island (buses "
                    + Names.few(buses.stream().map(bus -> network.buses().get(bus).name()).toList())
                    + ") has")
            + " load and no unit in service";
    if (stocked) {
      inspection.warning(
          place,
          null,
          "%s, so it lives on what its stores hold at first. Check that no line is missing.",
          cause);
    } else if (buses.stream().anyMatch(bus -> loadsMw(bus).anyMatch(mw -> mw < 0))) {
      inspection.warning(
          place,
          null,
          "%s, so only its negative loads can serve it. Check that no line is missing.",
          cause);
    } else if (inspection.model().isSetShedPrice()) {
      inspection.warning(
          place, null, "%s, so all of that load is shed. Check that no line is missing.", cause);
    } else {
      inspection.error(
          place,
          null,
          "%s. Join it to the rest by a line in service or a link, give it a unit, or let load be shed with shed_price.",
          cause);
    }
  }

  private DoubleStream loadsMw(int index) {
    Bus bus = network.buses().get(index);
    return DoubleStream.concat(bus.loadMw().values(), DoubleStream.of(bus.shuntMw()));
  }
}
