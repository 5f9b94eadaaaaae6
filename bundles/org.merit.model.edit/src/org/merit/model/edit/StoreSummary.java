package org.merit.model.edit;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.merit.dispatch.Figures;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/** What a store's values amount to, in a sentence. */
public final class StoreSummary {
  private StoreSummary() {}

  public static String of(StorageUnit store) {
    String name = PartList.givenName(store);
    return Stream.of(reach(store), returns(store), start(store))
        .filter(clause -> !clause.isEmpty())
        .collect(Collectors.joining("; ", name.isEmpty() ? "" : name + ": ", "."));
  }

  /** How long a full store lasts, which is only plain while its limits stay the same. */
  private static String reach(StorageUnit store) {
    TimeSeries most = store.getEnergyMax();
    TimeSeries least = store.getEnergyMin() == null ? TimeSeries.of(0) : store.getEnergyMin();
    if (most == null || most.isList() || least.isList()) {
      return "";
    }
    double hours =
        (most.at(0) - least.at(0)) * store.getDischargeEfficiency() / store.getDischargeMax();
    return hours > 0 && Double.isFinite(hours)
        ? "holds " + rounded(hours) + " h of " + Figures.mw(store.getDischargeMax())
        : "";
  }

  private static String returns(StorageUnit store) {
    return store.getChargeMax() > 0
        ? "returns "
            + rounded(100 * store.getChargeEfficiency() * store.getDischargeEfficiency())
            + "% of a charge"
        : "cannot charge";
  }

  private static String start(StorageUnit store) {
    if (store.isCyclic()) {
      return "ends as it begins";
    }
    return store.getInitialEnergy() == 0
        ? "begins empty"
        : "begins with " + Figures.brief(store.getInitialEnergy()) + " MWh";
  }

  private static String rounded(double value) {
    return Figures.brief(Math.rint(100 * value) / 100);
  }
}
