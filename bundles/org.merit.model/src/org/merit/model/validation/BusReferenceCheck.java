package org.merit.model.validation;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.merit.dispatch.Spelling;
import org.merit.dispatch.constraints.Names;
import org.merit.model.NetworkNames;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.Branch;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkModel;

/** Each unit and store stands at a bus of the network, and each line and link joins two of them. */
final class BusReferenceCheck implements CaseCheck {
  /** A search compares a name with every bus's, so only the first few unknown names get one. */
  private static final int MOST_SEARCHES = 10;

  private final Set<String> buses = new LinkedHashSet<>();
  private final Map<String, String> advice = new HashMap<>();

  @Override
  public void inspect(Inspection inspection) {
    NetworkModel network = inspection.model().getNetwork();
    if (network == null) {
      warnOfIdleBuses(
          inspection, inspection.model().getUnits(), Literals.GENERATING_UNIT__BUS, "unit");
      warnOfIdleBuses(
          inspection,
          inspection.model().getStorage(),
          GridPackage.Literals.STORAGE_UNIT__BUS,
          "store");
      return;
    }
    network.getBuses().forEach(bus -> buses.add(NetworkNames.plain(bus.getName())));
    // A bus without a name has its own message, and may be the one that is meant.
    if (buses.isEmpty() || buses.contains("")) {
      return;
    }
    inspection
        .model()
        .getUnits()
        .forEach(unit -> inspectPlace(inspection, unit, Literals.GENERATING_UNIT__BUS, "unit"));
    inspection
        .model()
        .getStorage()
        .forEach(
            store ->
                inspectPlace(inspection, store, GridPackage.Literals.STORAGE_UNIT__BUS, "store"));
    network.getLines().forEach(line -> inspectEnds(inspection, line));
    network.getLinks().forEach(link -> inspectEnds(inspection, link));
  }

  private void inspectPlace(Inspection inspection, EObject part, EAttribute bus, String noun) {
    if (NetworkNames.plain((String) part.eGet(bus)).isEmpty()) {
      inspection.error(
          part,
          bus,
          "bus is missing, and the case has a network. Give the name of the %s's bus, such as \"%s\".",
          noun,
          buses.iterator().next());
    }
    lookUp(inspection, part, bus);
  }

  private static void warnOfIdleBuses(
      Inspection inspection, List<? extends EObject> parts, EAttribute bus, String noun) {
    List<? extends EObject> placed =
        parts.stream()
            .filter(part -> !NetworkNames.plain((String) part.eGet(bus)).isEmpty())
            .toList();
    if (!placed.isEmpty()) {
      inspection.warning(
          Objects.requireNonNull(placed.get(0)),
          bus,
          "its bus%s has no effect, since the case has no network. Add the network, or remove the %ss' buses.",
          Inspection.andMore(placed.size()),
          noun);
    }
  }

  private void inspectEnds(Inspection inspection, Branch branch) {
    lookUp(inspection, branch, GridPackage.Literals.BRANCH__FROM);
    lookUp(inspection, branch, GridPackage.Literals.BRANCH__TO);
    String from = NetworkNames.plain(branch.getFrom());
    if (buses.contains(from) && from.equals(NetworkNames.plain(branch.getTo()))) {
      inspection.error(
          branch,
          GridPackage.Literals.BRANCH__TO,
          "it runs from bus %s to itself. Correct one of its ends, or remove it.",
          from);
    }
  }

  private void lookUp(Inspection inspection, EObject part, EAttribute reference) {
    String name = NetworkNames.plain((String) part.eGet(reference));
    if (!name.isEmpty() && !buses.contains(name)) {
      if (advice.size() < MOST_SEARCHES) {
        advice.computeIfAbsent(name, this::search);
      }
      inspection.error(
          part,
          reference,
          "unknown bus \"%s\"%s. %s",
          name,
          part instanceof Branch ? " in \"" + Terms.key(reference) + "\"" : "",
          advice.getOrDefault(name, "Correct the name, or add the bus."));
    }
  }

  /** Among numbers and single letters, every name is one slip away from another. */
  private String search(String name) {
    return buses.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .or(
            () ->
                name.length() < 3 || name.matches("\\d+")
                    ? Optional.empty()
                    : Spelling.nearest(name, buses))
        .map(meant -> "Did you mean \"" + meant + "\"?")
        .orElseGet(() -> "Add it, or name one of " + Names.few(List.copyOf(buses)) + ".");
  }
}
