package org.merit.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.OutputRange;

/** A unit's cost is given in one way: by coefficients, by fuels or by points. */
final class CostKindCheck implements CaseCheck {
  private static final List<EAttribute> COEFFICIENTS =
      List.of(
          Literals.OUTPUT_RANGE__CONSTANT,
          Literals.OUTPUT_RANGE__LINEAR,
          Literals.OUTPUT_RANGE__QUADRATIC,
          Literals.OUTPUT_RANGE__CUBIC,
          Literals.OUTPUT_RANGE__VALVE_AMPLITUDE,
          Literals.OUTPUT_RANGE__VALVE_FREQUENCY);
  private static final List<EReference> LISTS =
      List.of(Literals.GENERATING_UNIT__FUELS, Literals.GENERATING_UNIT__POINTS);

  @Override
  public void inspect(Inspection inspection) {
    for (OutputRange range : inspection.ranges()) {
      List<EStructuralFeature> kinds = new ArrayList<>();
      COEFFICIENTS.stream().filter(range::eIsSet).findFirst().ifPresent(kinds::add);
      if (range instanceof GeneratingUnit) {
        LISTS.stream().filter(range::eIsSet).forEach(kinds::add);
      }
      if (kinds.isEmpty() && !isRenewable(range)) {
        inspection.warning(
            range,
            Literals.OUTPUT_RANGE__LINEAR,
            "no cost is given, so this output is free. Give c0, c1 and c2, or set c1 to 0 if that is meant.");
      } else if (kinds.size() > 1) {
        String keys = String.join(" and ", kinds.stream().map(Terms::key).toList());
        inspection.error(
            range,
            kinds.get(1),
            "it has more than one kind of cost: %s. Keep only the coefficients, the fuels or the points.",
            keys);
      }
    }
  }

  /** Wind, sun and rivers give what is available, and have no fuel to pay for. */
  private static boolean isRenewable(OutputRange range) {
    return range instanceof GeneratingUnit unit
        && unit.getCommitment() == null
        && unit.getAvailable() != null
        && unit.getAvailable().isList();
  }
}
