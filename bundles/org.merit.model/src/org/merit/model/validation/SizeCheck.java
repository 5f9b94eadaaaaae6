package org.merit.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.merit.model.CaseDemand;
import org.merit.model.CaseLimits;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.LossModel;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkModel;

/** A case has units, and stays within {@link CaseLimits}. */
final class SizeCheck implements CaseCheck {
  @Override
  public void inspect(Inspection inspection) {
    DispatchCase model = inspection.model();
    int units = model.getUnits().size();
    if (units == 0) {
      inspection.error(
          model,
          Literals.DISPATCH_CASE__UNITS,
          "the case has no units. List at least one under \"units\".");
    } else if (units > CaseLimits.UNITS) {
      inspection.error(
          model,
          Literals.DISPATCH_CASE__UNITS,
          "the case has %,d units, over the limit of %,d. Merge similar units.",
          units,
          CaseLimits.UNITS);
    } else if (model.getUnits().stream().noneMatch(GeneratingUnit::isInService)) {
      inspection.warning(
          model,
          Literals.DISPATCH_CASE__UNITS,
          "no unit is in service. Set in_service to true for those that run.");
    }
    if (model.getStorage().size() > CaseLimits.UNITS) {
      inspection.error(
          model,
          Literals.DISPATCH_CASE__STORAGE,
          "the case has %,d stores, over the limit of %,d. Merge similar stores.",
          model.getStorage().size(),
          CaseLimits.UNITS);
    }
    LossModel loss = model.getLoss();
    if (loss != null && LossShapeCheck.hasTerms(loss) && units > CaseLimits.UNITS_WITH_B_MATRIX) {
      inspection.error(
          loss,
          Literals.LOSS_MODEL__QUADRATIC,
          "the case has %,d units, over the limit of %,d with a B matrix or other loss coefficients. Merge units, or leave the losses out.",
          units,
          CaseLimits.UNITS_WITH_B_MATRIX);
    }
    int periods = CaseDemand.periods(model);
    if (periods > CaseLimits.PERIODS) {
      inspection.error(
          model,
          Literals.DISPATCH_CASE__PROFILE,
          "demand has %,d periods, over the limit of %,d. Split the profile.",
          periods,
          CaseLimits.PERIODS);
    }
    if (model.getNetwork() != null) {
      limit(inspection, GridPackage.Literals.NETWORK_MODEL__BUSES, CaseLimits.BUSES);
      limit(inspection, GridPackage.Literals.NETWORK_MODEL__LINES, CaseLimits.LINES);
      limit(inspection, GridPackage.Literals.NETWORK_MODEL__LINKS, CaseLimits.LINES);
    }
  }

  private static void limit(Inspection inspection, EReference parts, int most) {
    NetworkModel network = inspection.model().getNetwork();
    if (network.eGet(parts) instanceof List<?> all && all.size() > most) {
      inspection.error(
          network,
          parts,
          "it has %,d %s, over the limit of %,d. Reduce the network.",
          all.size(),
          Terms.key(parts),
          most);
    }
  }
}
