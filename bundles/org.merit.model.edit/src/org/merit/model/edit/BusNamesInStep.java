package org.merit.model.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.GridPackage;

/**
 * Runs a command, then gives the new name of each bus that it renamed to whatever is on that bus.
 */
final class BusNamesInStep extends CompoundCommand {
  private final DispatchCase model;

  BusNamesInStep(DispatchCase model, Command command) {
    super(0);
    this.model = model;
    append(command);
  }

  @Override
  public void execute() {
    PartList list = new PartList(model, GridPackage.Literals.NETWORK_MODEL__BUSES);
    List<EObject> buses = list.parts();
    List<String> before = list.names();
    super.execute();
    List<String> after = list.names();
    if (after.equals(before)) {
      return;
    }
    // Names that only change rows, as when a sorted table is pasted back, are no new names: the
    // lines of such a bus must stay with its name, which is where its load has gone.
    Set<String> old = new HashSet<>(before);
    Set<String> present = new HashSet<>(after);
    Map<String, String> renamed = new HashMap<>();
    for (int i = 0; i < buses.size(); i++) {
      String name = PartList.givenName(buses.get(i));
      if (!name.isEmpty() && !present.contains(before.get(i)) && old.add(name)) {
        renamed.putIfAbsent(before.get(i), name);
      }
    }
    renamed.remove("");
    for (EditableValue reference : BusReferences.in(model)) {
      String name = renamed.get(reference.text().strip());
      if (name != null) {
        appendAndExecute(new Assignment(reference.object(), reference.feature(), name));
      }
    }
  }
}
