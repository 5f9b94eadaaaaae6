package org.merit.model.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.merit.model.NetworkNames;
import org.merit.model.Terms;
import org.merit.model.UnitNames;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.CostPoint;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.Fuel;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.LossModel;
import org.merit.model.cases.Zone;
import org.merit.model.cases.grid.Branch;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkBus;
import org.merit.model.cases.grid.NetworkLine;
import org.merit.model.cases.grid.NetworkLink;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.cases.grid.Position;
import org.merit.model.cases.grid.StartCost;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/** New parts of a case, with values that fit their surroundings and are there to be changed. */
final class NewParts {
  private static final CaseFactory FACTORY = CaseFactory.eINSTANCE;

  private NewParts() {}

  static EObject create(EObject parent, EReference feature) throws RefusedEdit {
    if (parent instanceof NetworkModel network) {
      return feature == GridPackage.Literals.NETWORK_MODEL__BUSES
          ? bus(network)
          : branch(network, feature);
    }
    if (parent instanceof NetworkBus) {
      Position position = GridFactory.eINSTANCE.createPosition();
      position.setX(0);
      position.setY(0);
      return position;
    }
    if (parent instanceof CommitmentModel rule) {
      return startCost(rule);
    }
    if (parent instanceof GeneratingUnit unit) {
      return within(unit, feature);
    }
    if (feature == Literals.DISPATCH_CASE__STORAGE) {
      return store((DispatchCase) parent);
    }
    return feature.isMany() ? unit((DispatchCase) parent) : losses();
  }

  private static EObject within(GeneratingUnit unit, EReference feature) {
    if (Sections.isOne(feature)) {
      return EcoreUtil.create(feature.getEReferenceType());
    }
    if (feature == Literals.GENERATING_UNIT__ZONES) {
      return zone(unit);
    }
    return feature == Literals.GENERATING_UNIT__FUELS ? fuel(unit) : point(unit);
  }

  static LossModel losses() {
    LossModel loss = FACTORY.createLossModel();
    loss.setBaseMva(100);
    return loss;
  }

  /** The name if it is free, else the name with a number. Either way it is taken afterwards. */
  static String claim(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; !taken.add(free); number++) {
      free = name + "_" + number;
    }
    return free;
  }

  private static GeneratingUnit unit(DispatchCase model) {
    GeneratingUnit unit = FACTORY.createGeneratingUnit();
    unit.setName(claim("G" + (model.getUnits().size() + 1), new HashSet<>(UnitNames.of(model))));
    unit.setPmin(0);
    unit.setPmax(100);
    unit.setLinear(10);
    firstBus(model).ifPresent(unit::setBus);
    return unit;
  }

  /** A battery of four hours. */
  private static StorageUnit store(DispatchCase model) {
    StorageUnit store = GridFactory.eINSTANCE.createStorageUnit();
    List<String> names = new PartList(model, Literals.DISPATCH_CASE__STORAGE).names();
    store.setName(claim("S" + (names.size() + 1), new HashSet<>(names)));
    store.setChargeMax(50);
    store.setDischargeMax(50);
    store.setEnergyMax(TimeSeries.of(200));
    firstBus(model).ifPresent(store::setBus);
    return store;
  }

  private static Optional<String> firstBus(DispatchCase model) {
    return new PartList(model, GridPackage.Literals.NETWORK_MODEL__BUSES)
        .names().stream().findFirst();
  }

  /** It follows the others, an hour later and no dearer, so that it changes no cost by itself. */
  private static StartCost startCost(CommitmentModel rule) {
    StartCost start = GridFactory.eINSTANCE.createStartCost();
    start.setHoursOff(
        rule.getStartCosts().stream().mapToDouble(each -> each.getHoursOff() + 1).max().orElse(0));
    start.setCost(rule.getStartCosts().stream().mapToDouble(StartCost::getCost).max().orElse(0));
    return start;
  }

  static NetworkBus bus(NetworkModel network) {
    NetworkBus bus = GridFactory.eINSTANCE.createNetworkBus();
    bus.setName(
        claim(
            "Bus" + (network.getBuses().size() + 1),
            new HashSet<>(NetworkNames.busIndexes(network).keySet())));
    return bus;
  }

  /** It joins the last two buses, since a new bus is the likeliest to need one. */
  private static Branch branch(NetworkModel network, EReference feature) throws RefusedEdit {
    List<NetworkBus> buses = network.getBuses();
    if (buses.size() < 2) {
      throw new RefusedEdit(
          "A "
              + Terms.label(feature.getEReferenceType()).toLowerCase(Locale.ROOT)
              + " joins two buses. Add a bus first.");
    }
    Branch branch = (Branch) EcoreUtil.create(feature.getEReferenceType());
    branch.setFrom(buses.get(buses.size() - 2).getName());
    branch.setTo(buses.get(buses.size() - 1).getName());
    if (branch instanceof NetworkLine line) {
      line.setReactance(0.1);
    } else if (branch instanceof NetworkLink link) {
      link.setMin(-100);
      link.setMax(100);
    }
    return branch;
  }

  private static Zone zone(GeneratingUnit unit) {
    double low = unit.getZones().stream().mapToDouble(Zone::getTo).max().orElse(unit.getPmin());
    double third = (unit.getPmax() - low) / 3;
    Zone zone = FACTORY.createZone();
    zone.setFrom(Math.floor(low + third));
    zone.setTo(Math.ceil(low + 2 * third));
    return zone;
  }

  private static Fuel fuel(GeneratingUnit unit) {
    double covered =
        unit.getFuels().stream().mapToDouble(Fuel::getPmax).max().orElse(unit.getPmin());
    Fuel fuel = FACTORY.createFuel();
    fuel.setPmin(covered < unit.getPmax() ? covered : unit.getPmin());
    fuel.setPmax(unit.getPmax());
    fuel.setLinear(10);
    return fuel;
  }

  private static CostPoint point(GeneratingUnit unit) {
    CostPoint point = FACTORY.createCostPoint();
    point.setOutput(unit.getPoints().isEmpty() ? unit.getPmin() : unit.getPmax());
    point.setCost(10 * point.getOutput());
    return point;
  }
}
