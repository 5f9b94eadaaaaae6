package org.merit.model.validation;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.merit.model.cases.grid.GridPackage.Literals;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/** What a store must hold fits in it. Whether it can be filled in time is a result. */
final class StoreLevelCheck implements CaseCheck {
  @Override
  public void inspect(Inspection inspection) {
    for (StorageUnit store : inspection.model().getStorage()) {
      TimeSeries most = store.getEnergyMax();
      TimeSeries least = store.getEnergyMin() == null ? TimeSeries.of(0) : store.getEnergyMin();
      if (most != null
          && isSound(most)
          && isSound(least)
          && checkRange(inspection, store, least, most)
          && !store.isCyclic()) {
        checkEnds(inspection, store, least, most);
      }
    }
  }

  private static boolean isSound(TimeSeries levels) {
    return levels.size() > 0 && levels.stream().allMatch(mwh -> mwh >= 0 && Double.isFinite(mwh));
  }

  private static boolean checkRange(
      Inspection inspection, StorageUnit store, TimeSeries least, TimeSeries most) {
    OptionalInt crossed =
        IntStream.range(0, Inspection.sharedPeriods(least, most))
            .filter(t -> least.at(t) > most.at(t))
            .findFirst();
    crossed.ifPresent(
        t ->
            inspection.errorAt(
                store,
                Literals.STORAGE_UNIT__ENERGY_MIN,
                t,
                "energy_min of %s MWh is above energy_max of %s MWh%s. Swap them, or correct the one that is wrong.",
                least.at(t),
                most.at(t),
                inspection.when(least.isList() || most.isList(), t)));
    return crossed.isEmpty();
  }

  private static void checkEnds(
      Inspection inspection, StorageUnit store, TimeSeries least, TimeSeries most) {
    int last = most.size() - 1;
    if (Double.isFinite(store.getFinalEnergy()) && store.getFinalEnergy() > most.at(last)) {
      inspection.error(
          store,
          Literals.STORAGE_UNIT__FINAL_ENERGY,
          "energy_end of %s MWh is above energy_max of %s MWh%s. Correct one of them.",
          store.getFinalEnergy(),
          most.at(last),
          inspection.when(most.isList(), last));
    }
    double first = store.getInitialEnergy();
    double capacity = most.stream().max().orElseThrow();
    // The standing loss of the first period may be enough to bring it within its capacity.
    double kept =
        StrictMath.pow(1 - store.getStandingLoss(), inspection.model().getPeriodMinutes() / 60);
    if (Double.isFinite(first) && first * kept > capacity * (1 + 1e-12)) {
      inspection.warning(
          store,
          Literals.STORAGE_UNIT__INITIAL_ENERGY,
          "energy0 of %s MWh is above energy_max of %s MWh, so the store must lose the difference at once. Check that both are in MWh.",
          first,
          capacity);
    } else if (first >= 0 && !least.isList() && first < least.at(0)) {
      inspection.warning(
          store,
          Literals.STORAGE_UNIT__INITIAL_ENERGY,
          "it begins with %s MWh, below energy_min of %s MWh, so it must gain the difference at once. Give what it holds at first as energy0.",
          first,
          least.at(0));
    }
  }
}
