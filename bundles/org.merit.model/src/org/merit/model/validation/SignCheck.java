package org.merit.model.validation;

import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.matrix.TimeSeries;

/** Amounts that have no meaning below 0 are not negative. A list is reported once. */
final class SignCheck implements CaseCheck {
  private static final Map<EAttribute, String> ADVICE =
      Map.ofEntries(
          Map.entry(Literals.DISPATCH_CASE__RESERVE, "Give the MW to hold spare, or 0 for none."),
          Map.entry(
              Literals.DISPATCH_CASE__SHED_PRICE,
              "Give the cost of a MWh that is not served, or leave it out to allow no shedding."),
          Map.entry(
              Literals.GENERATING_UNIT__RESERVE_MAX,
              "Give 0 if the unit holds no reserve, or leave it out for no limit."),
          Map.entry(
              GridPackage.Literals.NETWORK_LINE__LIMIT,
              "Give the most flow either way, or leave it out for no limit."),
          Map.entry(
              GridPackage.Literals.NETWORK_LINE__EMERGENCY_LIMIT,
              "Give the most flow either way, or leave it out if it is the limit."),
          Map.entry(
              GridPackage.Literals.COMMITMENT_MODEL__MIN_UP,
              "Give the hours that the unit stays on, or 0 for no limit."),
          Map.entry(
              GridPackage.Literals.COMMITMENT_MODEL__MIN_DOWN,
              "Give the hours that the unit stays off, or 0 for no limit."),
          Map.entry(
              GridPackage.Literals.COMMITMENT_MODEL__STOP_COST,
              "Give what each stop costs, or leave it out."),
          Map.entry(
              GridPackage.Literals.START_COST__HOURS_OFF,
              "Give the time off from which this cost applies."),
          Map.entry(GridPackage.Literals.START_COST__COST, "Give what the start costs, or 0."),
          Map.entry(
              GridPackage.Literals.STORAGE_UNIT__CHARGE_MAX,
              "Give the most that it takes as a positive number, or 0 for a reservoir."),
          Map.entry(
              GridPackage.Literals.STORAGE_UNIT__DISCHARGE_MAX,
              "Give the most that it gives as a positive number."),
          Map.entry(
              GridPackage.Literals.STORAGE_UNIT__ENERGY_MAX, "Give the most that the store holds."),
          Map.entry(
              GridPackage.Literals.STORAGE_UNIT__ENERGY_MIN,
              "Give the least that the store holds, or leave it out for 0."),
          Map.entry(
              GridPackage.Literals.STORAGE_UNIT__INITIAL_ENERGY,
              "Give what the store holds at first, or leave it out for 0."),
          Map.entry(
              GridPackage.Literals.STORAGE_UNIT__FINAL_ENERGY,
              "Give the least that is left at the end, or leave it out."),
          Map.entry(
              GridPackage.Literals.STORAGE_UNIT__INFLOW,
              "Give what flows in. For what leaks away, use standing_loss."));

  @Override
  public void inspect(Inspection inspection) {
    for (EObject object : inspection.objects()) {
      for (EAttribute attribute : object.eClass().getEAllAttributes()) {
        if (ADVICE.containsKey(attribute) && object.eIsSet(attribute)) {
          Object value = object.eGet(attribute);
          inspect(
              inspection,
              object,
              attribute,
              value instanceof Double number ? TimeSeries.of(number) : (TimeSeries) value);
        }
      }
    }
  }

  private static void inspect(
      Inspection inspection, EObject object, EAttribute attribute, TimeSeries values) {
    values
        .firstWhere(value -> value < 0 && Double.isFinite(value))
        .ifPresent(
            period ->
                inspection.errorAt(
                    object,
                    attribute,
                    period,
                    "%s of %s %s%s is negative. %s",
                    Terms.key(attribute),
                    values.at(period),
                    Terms.unit(attribute),
                    inspection.when(values.isList(), period),
                    ADVICE.getOrDefault(attribute, "")));
  }
}
