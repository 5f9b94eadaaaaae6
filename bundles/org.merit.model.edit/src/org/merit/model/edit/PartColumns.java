package org.merit.model.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.GridPackage;

/** What a table of parts knows of its columns beyond the Ecore model: their order, use and sums. */
final class PartColumns {
  /** The features that come first, the usual ones at the left. */
  private static final List<EStructuralFeature> FIRST =
      List.of(
          Literals.OUTPUT_RANGE__NAME,
          Literals.GENERATING_UNIT__BUS,
          Literals.OUTPUT_RANGE__PMIN,
          Literals.OUTPUT_RANGE__PMAX,
          Literals.OUTPUT_RANGE__CONSTANT,
          Literals.OUTPUT_RANGE__LINEAR,
          Literals.OUTPUT_RANGE__QUADRATIC,
          Literals.GENERATING_UNIT__POINTS,
          Literals.GENERATING_UNIT__FUELS,
          Literals.OUTPUT_RANGE__VALVE_AMPLITUDE,
          Literals.OUTPUT_RANGE__VALVE_FREQUENCY,
          Literals.GENERATING_UNIT__PREVIOUS_OUTPUT,
          Literals.GENERATING_UNIT__RAMP_UP,
          Literals.GENERATING_UNIT__RAMP_DOWN,
          Literals.GENERATING_UNIT__ZONES,
          Literals.GENERATING_UNIT__IN_SERVICE,
          Literals.OUTPUT_RANGE__CUBIC);

  /** Optional features that most cases give, and that are therefore never hidden. */
  private static final Set<EStructuralFeature> USUAL =
      Set.of(
          GridPackage.Literals.NETWORK_BUS__LOAD,
          GridPackage.Literals.NETWORK_LINE__LIMIT,
          GridPackage.Literals.STORAGE_UNIT__INITIAL_ENERGY,
          GridPackage.Literals.STORAGE_UNIT__CYCLIC,
          GridPackage.Literals.STORAGE_UNIT__CHARGE_EFFICIENCY,
          GridPackage.Literals.STORAGE_UNIT__DISCHARGE_EFFICIENCY);

  /** The same once some unit is switchable. */
  private static final List<EStructuralFeature> SWITCHING =
      List.of(
          GridPackage.Literals.COMMITMENT_MODEL__MIN_UP,
          GridPackage.Literals.COMMITMENT_MODEL__MIN_DOWN,
          GridPackage.Literals.COMMITMENT_MODEL__INITIAL,
          GridPackage.Literals.COMMITMENT_MODEL__START_COSTS);

  private static final Set<EStructuralFeature> SUMMED =
      Set.of(
          Literals.OUTPUT_RANGE__PMIN,
          Literals.OUTPUT_RANGE__PMAX,
          GridPackage.Literals.NETWORK_BUS__LOAD,
          GridPackage.Literals.NETWORK_BUS__SHUNT,
          GridPackage.Literals.STORAGE_UNIT__CHARGE_MAX,
          GridPackage.Literals.STORAGE_UNIT__DISCHARGE_MAX,
          GridPackage.Literals.STORAGE_UNIT__ENERGY_MAX);

  private static final List<EStructuralFeature> POLYNOMIAL =
      List.of(
          Literals.OUTPUT_RANGE__CONSTANT,
          Literals.OUTPUT_RANGE__LINEAR,
          Literals.OUTPUT_RANGE__QUADRATIC);

  private PartColumns() {}

  /** Every feature that the model gives a class and its sections. Its name is the first. */
  static List<EStructuralFeature> of(EClass type) {
    List<EStructuralFeature> all = type.getEAllStructuralFeatures();
    return Stream.concat(FIRST.stream().filter(all::contains), all.stream())
        .distinct()
        .flatMap(Sections::withValues)
        .toList();
  }

  /** The features that are shown unasked: those that some part has, or that each should have. */
  static Set<EStructuralFeature> used(PartList list, List<EObject> parts) {
    Set<EStructuralFeature> used = new HashSet<>();
    for (EStructuralFeature feature : of(list.feature().getEReferenceType())) {
      if (isExpected(list, feature)
          || parts.stream()
              .anyMatch(
                  part -> Sections.value(part, feature).filter(EditableValue::isSet).isPresent())) {
        used.add(feature);
      }
    }
    if (used.contains(Literals.GENERATING_UNIT__COMMITMENT)) {
      used.addAll(SWITCHING);
    }
    // The three come and go together, so that a pasted c0, c1, c2 always finds its columns.
    if (parts.isEmpty()
        || POLYNOMIAL.stream().anyMatch(used::contains)
        || parts.stream().anyMatch(part -> otherCost(part).isEmpty())) {
      used.addAll(POLYNOMIAL);
    }
    return used;
  }

  private static boolean isExpected(PartList list, EStructuralFeature feature) {
    return feature.isRequired()
        || USUAL.contains(feature)
        || BusReferences.isOne(feature) && list.model().getNetwork() != null;
  }

  static boolean addsUp(EStructuralFeature feature) {
    return SUMMED.contains(feature);
  }

  /** Whether a part counts in the totals, which a unit out of service does not. */
  static boolean counts(EObject part) {
    return !(part instanceof GeneratingUnit unit) || unit.isInService();
  }

  /** Why a cell is blank, where that needs saying. */
  static String hint(EObject part, EStructuralFeature feature) {
    if (feature == GridPackage.Literals.COMMITMENT_MODEL__INITIAL) {
      return part.eGet(Literals.GENERATING_UNIT__COMMITMENT) instanceof EObject rule
              && !rule.eIsSet(feature)
          ? "long on"
          : "";
    }
    if (feature == GridPackage.Literals.STORAGE_UNIT__CHARGE_EFFICIENCY
        || feature == GridPackage.Literals.STORAGE_UNIT__DISCHARGE_EFFICIENCY) {
      return part.eIsSet(feature) ? "" : Objects.toString(feature.getDefaultValueLiteral());
    }
    return feature == Literals.OUTPUT_RANGE__LINEAR ? otherCost(part) : "";
  }

  /** How a unit's cost is given, if not by a polynomial. */
  private static String otherCost(EObject part) {
    if (!(part instanceof GeneratingUnit)) {
      return "";
    }
    if (part.eIsSet(Literals.GENERATING_UNIT__POINTS)) {
      return "by points";
    }
    return part.eIsSet(Literals.GENERATING_UNIT__FUELS) ? "by fuels" : "";
  }
}
