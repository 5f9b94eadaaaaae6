package org.merit.formats.pglib;

import java.util.List;
import org.merit.formats.InputException;
import org.merit.formats.text.JsonValue;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.CostPoint;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.StartCost;

/** One of pglib-uc's thermal generators. */
record PglibThermal(String name, JsonValue source) {
  static final List<String> KEYS =
      List.of(
          "name",
          "must_run",
          "power_output_minimum",
          "power_output_maximum",
          "ramp_up_limit",
          "ramp_down_limit",
          "ramp_startup_limit",
          "ramp_shutdown_limit",
          "time_up_minimum",
          "time_down_minimum",
          "power_output_t0",
          "unit_on_t0",
          "time_up_t0",
          "time_down_t0",
          "startup",
          "piecewise_production");

  /** The ends of some published curves miss the limits by rounding, up to this share. */
  private static final double ROUNDING = 1e-9;

  /** In Merit, 0 hours is neither on nor off. So short a time changes no count of periods. */
  private static final double MOMENT_HOURS = 1e-6;

  GeneratingUnit unit() throws InputException {
    GeneratingUnit unit = CaseFactory.eINSTANCE.createGeneratingUnit();
    unit.setName(name);
    unit.setKind("thermal");
    unit.setPmin(number("power_output_minimum"));
    unit.setPmax(number("power_output_maximum"));
    unit.setRampUp(number("ramp_up_limit"));
    unit.setRampDown(number("ramp_down_limit"));
    if (flag("unit_on_t0")) {
      unit.setPreviousOutput(number("power_output_t0"));
    }
    addCosts(unit);
    unit.setCommitment(commitment(unit));
    return unit;
  }

  private void addCosts(GeneratingUnit unit) throws InputException {
    JsonValue curve = source.get("piecewise_production");
    List<JsonValue> points = curve.asList();
    if (points.isEmpty()) {
      throw curve.error(
          curve.label() + " is empty. Give the cost at the least and at the most output.");
    }
    if (points.size() == 1 && unit.getPmin() == unit.getPmax()) {
      unit.setConstant(points.get(0).get("cost").asNumber());
      return;
    }
    for (JsonValue entry : points) {
      CostPoint point = CaseFactory.eINSTANCE.createCostPoint();
      point.setOutput(snapped(snapped(entry.get("mw").asNumber(), unit.getPmin()), unit.getPmax()));
      point.setCost(entry.get("cost").asNumber());
      unit.getPoints().add(point);
    }
  }

  private static double snapped(double mw, double limitMw) {
    return Math.abs(mw - limitMw) <= ROUNDING * Math.abs(limitMw) ? limitMw : mw;
  }

  private CommitmentModel commitment(GeneratingUnit unit) throws InputException {
    CommitmentModel rule = GridFactory.eINSTANCE.createCommitmentModel();
    rule.setMinUp(number("time_up_minimum"));
    rule.setMinDown(number("time_down_minimum"));
    rule.setInitial(flag("unit_on_t0") ? hours("time_up_t0") : -hours("time_down_t0"));
    for (JsonValue entry : source.get("startup").asList()) {
      StartCost start = GridFactory.eINSTANCE.createStartCost();
      start.setHoursOff(entry.get("lag").asNumber());
      start.setCost(entry.get("cost").asNumber());
      rule.getStartCosts().add(start);
    }
    // The library's ramps apply to the output above the minimum, also at a start or a stop.
    rule.setStartMax(Math.min(number("ramp_startup_limit"), unit.getPmin() + unit.getRampUp()));
    rule.setStopMax(Math.min(number("ramp_shutdown_limit"), unit.getPmin() + unit.getRampDown()));
    if (flag("must_run")) {
      rule.setMustRun(true);
    }
    return rule;
  }

  private double hours(String key) throws InputException {
    if (number(key) < 0) {
      throw source.get(key).error("\"" + key + "\" is negative. Give the hours that have passed.");
    }
    return Math.max(MOMENT_HOURS, number(key));
  }

  private double number(String key) throws InputException {
    return source.get(key).asNumber();
  }

  private boolean flag(String key) throws InputException {
    JsonValue value = source.get(key);
    if (!value.isNumber()) {
      return value.asBoolean();
    }
    if (value.asNumber() != 0 && value.asNumber() != 1) {
      throw value.error(value.label() + " is neither 0 nor 1. Write 1 for yes, and 0 for no.");
    }
    return value.asNumber() == 1;
  }
}
