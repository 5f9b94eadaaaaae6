package org.merit.formats.scenario;

import java.util.List;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/**
 * What the options do to the state of units and stores before the first period and after the last.
 */
record EndStates(CaseCopy copy) {
  /** Before commitment is dropped: a unit that is always on must not ramp up from being off. */
  void forgetIdleOutputs() {
    List<GeneratingUnit> idle =
        copy.model().getUnits().stream()
            .filter(
                unit ->
                    unit.getCommitment() != null
                        && unit.getCommitment().getInitial() < 0
                        && unit.isSetPreviousOutput())
            .toList();
    idle.forEach(GeneratingUnit::unsetPreviousOutput);
    if (!idle.isEmpty()) {
      copy.note(
          "--without",
          "p0 is left out for "
              + (idle.size() == 1 ? "the unit that was" : "the " + idle.size() + " units that were")
              + " off, so that no ramp limit counts from 0 MW.");
    }
  }

  /** For a part that starts after period 1, where the case cannot know the state. */
  void moveStart(int first) {
    if (copy.unset(List.of(Literals.GENERATING_UNIT__PREVIOUS_OUTPUT))) {
      copy.note(
          "--periods",
          "p0 is left out, since it is the output before period 1. No ramp limits the first period of this part.");
    }
    DispatchCase model = copy.model();
    if (model.getUnits().stream().anyMatch(unit -> unit.getCommitment() != null)) {
      copy.note(
          "--periods",
          "the units enter period "
              + first
              + " on or off as they would enter period 1, with their initial hours.");
    }
    if (model.getStorage().stream().anyMatch(store -> !store.isCyclic())) {
      copy.note(
          "--periods",
          "the stores enter period "
              + first
              + " with their energy0, as they would enter period 1.");
    }
  }

  /** For a part of a profile, before the stores' series are cut to it. */
  void moveEnd(int last) {
    List<StorageUnit> stores = copy.model().getStorage();
    if (stores.stream().anyMatch(StorageUnit::isCyclic)) {
      copy.note("--periods", "a cyclic store ends period " + last + " as it began this part.");
    }
    if (stores.stream().anyMatch(store -> store.getFinalEnergy() > 0)) {
      copy.note(
          "--periods",
          "energy_end must be left after period "
              + last
              + ", or a full store if it holds less then.");
    }
    for (StorageUnit store : stores) {
      TimeSeries most = store.getEnergyMax();
      if (most != null && most.isList() && store.getFinalEnergy() > most.at(last - 1)) {
        store.setFinalEnergy(most.at(last - 1));
      }
    }
  }
}
