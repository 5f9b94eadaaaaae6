package org.merit.formats.matpower.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.model.CaseDemand;
import org.merit.model.FeatureUse;
import org.merit.model.Terms;
import org.merit.model.UnitNames;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkModel;

/** Says what a MATPOWER file cannot hold of a case: any field of the model not listed here. */
final class WriteOmissions {
  private static final Map<EClass, List<String>> HELD =
      Map.of(
          Literals.DISPATCH_CASE,
          keys("format name source demand units network period_minutes"),
          Literals.GENERATING_UNIT,
          keys(
              "name pmin pmax c0 c1 c2 c3 points in_service available required cost_adder bus commitment"),
          GridPackage.Literals.COMMITMENT_MODEL,
          keys("start_costs stop_cost"),
          Literals.COST_POINT,
          keys("output cost"),
          GridPackage.Literals.NETWORK_MODEL,
          keys("base_mva buses lines links"),
          GridPackage.Literals.NETWORK_BUS,
          keys("name load shunt"),
          GridPackage.Literals.NETWORK_LINE,
          keys("from to x limit shift angle_min angle_max in_service emergency_limit"),
          GridPackage.Literals.NETWORK_LINK,
          keys("from to min max efficiency"));

  private WriteOmissions() {}

  private static List<String> keys(String words) {
    return List.of(words.split(" "));
  }

  static List<String> of(DispatchCase model) {
    if (hasFuels(model)) {
      return List.of(
          "A MATPOWER file cannot hold fuels, so this case cannot be written as one. Save as xlsx or JSON.");
    }
    List<String> omissions = new ArrayList<>();
    if (CaseDemand.periods(model) > 1) {
      omissions.add(
          String.format(
              Locale.ROOT,
              "A MATPOWER file holds one period, so it has only the first of the %,d. Save as xlsx or JSON to keep them all.",
              CaseDemand.periods(model)));
    }
    List<EStructuralFeature> lost = FeatureUse.where(model, WriteOmissions::isLost);
    if (!lost.isEmpty()) {
      omissions.add(
          "A MATPOWER file leaves out " + FeatureUse.keys(lost) + ". Save as JSON to keep them.");
    }
    commitment(model).ifPresent(omissions::add);
    if (hasNames(model)) {
      omissions.add(
          "A MATPOWER file goes by numbers. The names of units and buses are only listed in it, and Merit does not read them back; those of lines and links are left out.");
    }
    return omissions;
  }

  private static Optional<String> commitment(DispatchCase model) {
    List<CommitmentModel> rules =
        model.getUnits().stream()
            .filter(unit -> unit.getCommitment() != null)
            .map(GeneratingUnit::getCommitment)
            .toList();
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Of commitment, a MATPOWER file holds only the cost of a stop and of a start"
                + (rules.stream().anyMatch(rule -> rule.getStartCosts().size() > 1)
                    ? ", the coldest"
                    : "")
                + (rules.size() < model.getUnits().size()
                    ? ", and not which units are always on"
                    : "")
                + ". Give --with commitment when you open it, or save as xlsx or JSON.");
  }

  static boolean hasFuels(DispatchCase model) {
    return model.getUnits().stream().anyMatch(unit -> !unit.getFuels().isEmpty());
  }

  /** Whether any unit is called other than a reading of the file would call it. */
  static boolean hasUnitNames(DispatchCase model) {
    List<String> names = UnitNames.of(model);
    return IntStream.range(0, names.size()).anyMatch(i -> !names.get(i).equals("G" + (i + 1)));
  }

  private static boolean hasNames(DispatchCase model) {
    NetworkModel network = model.getNetwork();
    return hasUnitNames(model)
        || network != null
            && (!NetworkRows.isNumbered(network)
                || !FeatureUse.where(network, (part, feature) -> isBranchName(feature)).isEmpty());
  }

  private static boolean isBranchName(EStructuralFeature feature) {
    return feature.equals(GridPackage.Literals.BRANCH__NAME);
  }

  /** The fields of a part that is lost whole are not named one by one. */
  private static boolean isLost(EObject part, EStructuralFeature feature) {
    if (feature.equals(Literals.GENERATING_UNIT__RAMP_UP)
        || feature.equals(Literals.GENERATING_UNIT__RAMP_DOWN)) {
      return !UnitRows.hasOneRamp((GeneratingUnit) part);
    }
    if (feature.equals(Literals.GENERATING_UNIT__BUS)) {
      return ((DispatchCase) part.eContainer()).getNetwork() == null;
    }
    return HELD.containsKey(part.eClass())
        && !isBranchName(feature)
        && !HELD.getOrDefault(part.eClass(), List.of()).contains(Terms.key(feature));
  }
}
