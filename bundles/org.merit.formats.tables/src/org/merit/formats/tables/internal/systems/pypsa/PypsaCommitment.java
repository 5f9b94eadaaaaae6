package org.merit.formats.tables.internal.systems.pypsa;

import org.merit.formats.InputException;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.StartCost;

/**
 * The columns of a committable generator. PyPSA counts their times in snapshots.
 *
 * @param hours the length of a snapshot
 */
record PypsaCommitment(PypsaPart part, double capacityMw, double hours) {
  private static final double ROUNDING = 1e-9;

  void addTo(GeneratingUnit unit) throws InputException {
    SystemRow row = part.row();
    if (capacityMw < 0) {
      throw row.error(
          part.name()
              + " is a committable consumer, which Merit cannot model. Set committable to False, or remove it.");
    }
    CommitmentModel rule = GridFactory.eINSTANCE.createCommitmentModel();
    rule.setMinUp(hours * row.number("min_up_time", 0));
    rule.setMinDown(hours * row.number("min_down_time", 0));
    rule.setInitial(hours * initial(row));
    if (row.number("start_up_cost", 0) != 0) {
      StartCost start = GridFactory.eINSTANCE.createStartCost();
      start.setHoursOff(0);
      start.setCost(row.number("start_up_cost"));
      rule.getStartCosts().add(start);
    }
    if (row.number("shut_down_cost", 0) != 0) {
      rule.setStopCost(row.number("shut_down_cost"));
    }
    double standBy = part.mean("stand_by_cost", 0);
    if (standBy != 0) {
      unit.setConstant(standBy);
    }
    limitSwitching(rule, unit);
    part.omitIf(row.number("p_nom_mod", 0) > 0, "p_nom_mod");
    unit.setCommitment(rule);
  }

  /** A unit that is neither up nor down is off, and free to start. */
  private static double initial(SystemRow row) throws InputException {
    double up = row.number("up_time_before", 1);
    double down = row.number("down_time_before", 0);
    if (up > 0 && down > 0 && row.number("min_down_time", 0) > down) {
      throw row.error(
          "up_time_before, which is 1 if absent, and down_time_before are both above 0. Set one of them to 0.");
    }
    return up > 0 ? up : -(down > 0 ? down : Math.max(1, row.number("min_down_time", 0)));
  }

  private void limitSwitching(CommitmentModel rule, GeneratingUnit unit) throws InputException {
    double startMw = capacityMw * part.row().number("ramp_limit_start_up", 1);
    double stopMw = capacityMw * part.row().number("ramp_limit_shut_down", 1);
    if (startMw < capacityMw) {
      rule.setStartMax(startMw);
    }
    if (stopMw < capacityMw) {
      rule.setStopMax(stopMw);
    }
    // PyPSA's inequality for ramping up also holds at a stop, and that for ramping down at a start.
    double floorMw =
        Math.max(
            unit.isSetRampUp() ? startMw - hours * unit.getRampUp() : 0,
            unit.isSetRampDown() ? stopMw - hours * unit.getRampDown() : 0);
    if (floorMw > unit.getPmin() + ROUNDING * capacityMw) {
      part.omit(
          "PyPSA's ramp limits also keep %s above the minimum output when starting or stopping. Merit's do not, so its cost may be lower.");
    }
  }
}
