package org.merit.model.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.merit.model.Terms;
import org.merit.model.cases.grid.GridPackage.Literals;
import org.merit.model.cases.grid.StorageUnit;

/** A store's efficiencies and standing loss are shares, and it has one rule for how it ends. */
final class StoreCheck implements CaseCheck {
  /** A discharge is divided by its efficiency. */
  private static final double LEAST_EFFICIENCY = 1e-6;

  @Override
  public void inspect(Inspection inspection) {
    for (StorageUnit store : inspection.model().getStorage()) {
      inspection.refuseHuge(store);
      checkEfficiency(
          inspection, store, Literals.STORAGE_UNIT__CHARGE_EFFICIENCY, store.getChargeEfficiency());
      checkEfficiency(
          inspection,
          store,
          Literals.STORAGE_UNIT__DISCHARGE_EFFICIENCY,
          store.getDischargeEfficiency());
      double loss = store.getStandingLoss();
      if (Double.isFinite(loss) && (loss < 0 || loss >= 1)) {
        inspection.error(
            store,
            Literals.STORAGE_UNIT__STANDING_LOSS,
            "standing_loss of %s is %s. Give the share that is lost in an hour, such as 0.001 for 0.1%%.",
            loss,
            loss < 0 ? "negative" : "not under 1");
      }
      if (store.isCyclic()) {
        checkCycle(inspection, store);
      }
    }
  }

  private static void checkEfficiency(
      Inspection inspection, StorageUnit store, EAttribute attribute, double share) {
    if (Double.isFinite(share) && (share < LEAST_EFFICIENCY || share > 1)) {
      inspection.error(
          store,
          attribute,
          "%s of %s is %s. Give the share that is not lost, such as 0.9 for 90%%.",
          Terms.key(attribute),
          share,
          share > 1 ? "above 1" : share > 0 ? "too small to compute with" : "not above 0");
    }
  }

  private static void checkCycle(Inspection inspection, StorageUnit store) {
    if (store.getFinalEnergy() > 0) {
      inspection.error(
          store,
          Literals.STORAGE_UNIT__FINAL_ENERGY,
          "it has both cyclic and energy_end. Keep cyclic to end as it began, or energy_end to end with at least that much.");
    } else if (store.getInitialEnergy() > 0) {
      inspection.warning(
          store,
          Literals.STORAGE_UNIT__INITIAL_ENERGY,
          "energy0 has no effect, since the solver chooses the level at which a cyclic store begins. To begin and end with %s MWh, give energy_end in place of cyclic.",
          store.getInitialEnergy());
    }
  }
}
