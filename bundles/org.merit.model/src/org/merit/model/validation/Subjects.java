package org.merit.model.validation;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.merit.model.NetworkNames;
import org.merit.model.Terms;
import org.merit.model.UnitNames;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.LossModel;
import org.merit.model.cases.grid.Branch;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.NetworkBus;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.cases.grid.Position;
import org.merit.model.cases.grid.StorageUnit;

/** What a message calls a part of a case: "unit G3", "unit G3, fuel 2", "line A-B" or "loss". */
final class Subjects {
  private final DispatchCase model;
  private final Map<EObject, String> known = new IdentityHashMap<>();

  Subjects(DispatchCase model) {
    this.model = model;
  }

  String of(EObject object) {
    if (object == model) {
      return "";
    }
    if (object instanceof LossModel || object instanceof NetworkModel) {
      return Terms.key(object.eContainingFeature());
    }
    if (object instanceof Position) {
      return of(object.eContainer()) + ", position";
    }
    if (object instanceof CommitmentModel) {
      return of(object.eContainer());
    }
    // Siblings are named together: a search for each position would be quadratic in a large fleet.
    if (!known.containsKey(object)) {
      nameSiblings(object);
    }
    return known.getOrDefault(object, "");
  }

  private void nameSiblings(EObject object) {
    if (object.eContainer() instanceof GeneratingUnit unit) {
      nameParts(unit, unit.getZones());
      nameParts(unit, unit.getFuels());
      nameParts(unit, unit.getPoints());
    } else if (object.eContainer() instanceof CommitmentModel rule) {
      nameParts((GeneratingUnit) rule.eContainer(), rule.getStartCosts());
    } else if (object instanceof StorageUnit) {
      nameStores();
    } else if (object.eContainer() instanceof NetworkModel network) {
      nameNetwork(network);
    } else {
      nameUnits();
    }
  }

  private void nameUnits() {
    List<String> names = UnitNames.of(model);
    for (int i = 0; i < names.size(); i++) {
      known.put(model.getUnits().get(i), "unit " + names.get(i));
    }
  }

  private void nameStores() {
    int position = 0;
    for (StorageUnit store : model.getStorage()) {
      String name = NetworkNames.plain(store.getName());
      position++;
      known.put(store, name.isEmpty() ? "store number " + position : "store " + name);
    }
  }

  private void nameNetwork(NetworkModel network) {
    int position = 0;
    for (NetworkBus bus : network.getBuses()) {
      String name = NetworkNames.plain(bus.getName());
      position++;
      known.put(bus, name.isEmpty() ? "bus number " + position : "bus " + name);
    }
    nameBranches("line ", network.getLines());
    nameBranches("link ", network.getLinks());
  }

  private void nameBranches(String kind, List<? extends Branch> branches) {
    List<String> names = NetworkNames.of(branches);
    for (int i = 0; i < names.size(); i++) {
      Branch branch = branches.get(i);
      boolean nameless =
          NetworkNames.plain(branch.getName()).isEmpty()
              && (NetworkNames.plain(branch.getFrom()).isEmpty()
                  || NetworkNames.plain(branch.getTo()).isEmpty());
      known.put(branch, kind + (nameless ? "number " + (i + 1) : names.get(i)));
    }
  }

  private void nameParts(GeneratingUnit unit, List<? extends EObject> parts) {
    int position = 0;
    for (EObject part : parts) {
      String kind = Terms.label(part.eClass()).toLowerCase(Locale.ROOT);
      known.put(part, of(unit) + ", " + kind + " " + ++position);
    }
  }
}
