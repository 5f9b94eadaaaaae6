package org.merit.model.validation;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.merit.model.Terms;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridPackage.Literals;
import org.merit.model.cases.grid.StartCost;

/** A unit that may be switched off has an initial state, rising start costs, and room to switch. */
final class CommitmentCheck implements CaseCheck {
  @Override
  public void inspect(Inspection inspection) {
    for (GeneratingUnit unit : inspection.model().getUnits()) {
      CommitmentModel rule = unit.getCommitment();
      if (rule != null) {
        checkValues(inspection, rule);
        checkStartCosts(inspection, rule.getStartCosts());
        if (unit.isInService() && Inspection.hasSoundLimits(unit)) {
          checkLimit(inspection, unit, Literals.COMMITMENT_MODEL__START_MAX, "start");
          checkLimit(inspection, unit, Literals.COMMITMENT_MODEL__STOP_MAX, "stop");
          checkFirstStart(inspection, unit);
        }
      }
    }
  }

  private static void checkValues(Inspection inspection, CommitmentModel rule) {
    if (rule.isSetInitial() && rule.getInitial() == 0) {
      inspection.error(
          rule,
          Literals.COMMITMENT_MODEL__INITIAL,
          "initial is 0, which is neither on nor off. Give the hours that it has been on, such as 8, or off, such as -8.");
    }
    inspection.refuseHuge(rule);
    rule.getStartCosts().forEach(inspection::refuseHuge);
  }

  private static void checkStartCosts(Inspection inspection, List<StartCost> costs) {
    List<StartCost> whole =
        costs.stream().filter(start -> start.isSetHoursOff() && start.isSetCost()).toList();
    for (int i = 1; i < whole.size(); i++) {
      StartCost start = whole.get(i);
      StartCost before = whole.get(i - 1);
      if (start.getHoursOff() < before.getHoursOff()) {
        inspection.error(
            start,
            Literals.START_COST__HOURS_OFF,
            "%s h is under the %s h of the start cost before it. List them as [hours off, $], by rising time off.",
            start.getHoursOff(),
            before.getHoursOff());
        return;
      }
      if (start.getCost() < before.getCost()) {
        inspection.error(
            start,
            Literals.START_COST__COST,
            "%s $ is under the %s $ of the start cost before it, but a colder start cannot cost less. Correct one of them.",
            start.getCost(),
            before.getCost());
        return;
      }
      if (start.getHoursOff() == before.getHoursOff()) {
        inspection.warning(
            start,
            Literals.START_COST__HOURS_OFF,
            "it has the same time off as the start cost before it, %s h, and takes its place from then on. Correct the time, or remove one of them.",
            start.getHoursOff());
      }
    }
  }

  private static void checkLimit(
      Inspection inspection, GeneratingUnit unit, EAttribute limit, String verb) {
    CommitmentModel rule = unit.getCommitment();
    if (rule.eIsSet(limit)
        && rule.eGet(limit) instanceof Double mw
        && Double.isFinite(mw)
        && mw < unit.getPmin()) {
      inspection.warning(
          rule,
          limit,
          "%s of %s MW is below pmin of %s MW, so the unit can never %s. Raise it to pmin or more, or leave it out for no limit.",
          Terms.key(limit),
          mw,
          unit.getPmin(),
          verb);
    }
  }

  /** This makes the problem infeasible, which is a result and no fault of the input. */
  private static void checkFirstStart(Inspection inspection, GeneratingUnit unit) {
    CommitmentModel rule = unit.getCommitment();
    ForcedStates forced = new ForcedStates(inspection.model(), unit);
    int periods = unit.getRequired() == null ? 1 : unit.getRequired().size();
    IntStream.range(0, periods)
        .takeWhile(forced::staysOff)
        .filter(forced::mustRun)
        .findFirst()
        .ifPresent(
            period ->
                inspection.warning(
                    rule,
                    Literals.COMMITMENT_MODEL__INITIAL,
                    "it has been off for %s h of its min_down of %s h, but %s makes it run%s. Correct one of them.",
                    -rule.getInitial(),
                    rule.getMinDown(),
                    rule.isMustRun() ? "must_run" : "required",
                    inspection.when(periods > 1, period)));
  }
}
