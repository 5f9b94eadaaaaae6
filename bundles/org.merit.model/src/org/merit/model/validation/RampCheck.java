package org.merit.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.merit.model.CaseDemand;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.GeneratingUnit;

/** Ramp limits are not negative, and have a plausible output to count from. */
final class RampCheck implements CaseCheck {
  @Override
  public void inspect(Inspection inspection) {
    boolean singlePeriod = CaseDemand.periods(inspection.model()) <= 1;
    List<GeneratingUnit> idle = new ArrayList<>();
    for (GeneratingUnit unit : inspection.model().getUnits()) {
      checkSign(inspection, unit, Literals.GENERATING_UNIT__RAMP_UP, unit.getRampUp());
      checkSign(inspection, unit, Literals.GENERATING_UNIT__RAMP_DOWN, unit.getRampDown());
      if (!unit.isInService()) {
        continue;
      }
      if (new ForcedStates(inspection.model(), unit).wasOff()) {
        checkOffOutput(inspection, unit);
      } else if (unit.isSetPreviousOutput()) {
        checkPreviousOutput(inspection, unit);
      } else if (singlePeriod && hasRamp(unit)) {
        idle.add(unit);
      }
    }
    // Imported fleets have this on every unit, so it is said once.
    if (!idle.isEmpty()) {
      inspection.warning(
          idle.get(0),
          Literals.GENERATING_UNIT__PREVIOUS_OUTPUT,
          "its ramp limits have no effect in a single period without p0%s. Give the previous output as p0.",
          idle.size() > 1 ? ", nor have those of " + (idle.size() - 1) + " more" : "");
    }
  }

  private static boolean hasRamp(GeneratingUnit unit) {
    return unit.isSetRampUp() || unit.isSetRampDown();
  }

  private static void checkSign(
      Inspection inspection, GeneratingUnit unit, EAttribute ramp, double mw) {
    if (mw < 0) {
      inspection.error(
          unit,
          ramp,
          "%s of %s MW is negative. Give the size of the step, or leave it out for no limit.",
          Terms.key(ramp),
          mw);
    }
  }

  private static void checkPreviousOutput(Inspection inspection, GeneratingUnit unit) {
    double previous = unit.getPreviousOutput();
    if (Inspection.hasSoundLimits(unit)
        && (previous < unit.getPmin() || previous > unit.getPmax())) {
      inspection.warning(
          unit,
          Literals.GENERATING_UNIT__PREVIOUS_OUTPUT,
          "p0 of %s MW is outside the limits, %s to %s MW. It is used as given; %s.",
          previous,
          unit.getPmin(),
          unit.getPmax(),
          previous == 0 && unit.getCommitment() != null
              ? "if the unit was off, give its hours off as a negative initial"
              : "check it against the source");
    }
  }

  private static void checkOffOutput(Inspection inspection, GeneratingUnit unit) {
    if (unit.getPreviousOutput() != 0 && Double.isFinite(unit.getPreviousOutput())) {
      inspection.warning(
          unit,
          Literals.GENERATING_UNIT__PREVIOUS_OUTPUT,
          "p0 of %s MW has no effect, since initial says that the unit was off. Set p0 to 0, or make initial positive.",
          unit.getPreviousOutput());
    }
  }
}
