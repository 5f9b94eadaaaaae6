package org.merit.dispatch.constraints;

import java.util.List;
import org.merit.dispatch.CostPart;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;

/**
 * Each unit stays within its limits and its availability, and pays for its output. Solvers take
 * these from {@link Unit#allowed} and {@link Unit#curve}, so there are no rows.
 */
public record OutputLimits() implements Constraint {
  @Override
  public List<Quantity> quantities() {
    return List.of(Quantity.OUTPUT);
  }

  @Override
  public void audit(DispatchProblem problem, Schedule schedule, int period, Ledger ledger) {
    double cost = 0;
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      double output = schedule.outputMw(period, i);
      boolean on = Switching.isOn(unit, i, schedule, period);
      cost += on ? unit.cost(period, output) : 0;
      if (!on) {
        ledger.exceed(i, "off", Math.abs(output), () -> "from 0: it is off");
      } else if (!unit.inService()) {
        ledger.exceed(i, "out-of-service", Math.abs(output), () -> "from 0: it is out of service");
      } else if (output < unit.minMw(period) || output > unit.maxMw(period)) {
        outside(unit, i, period, output, ledger);
      }
    }
    ledger.charge(CostPart.FUEL, cost);
  }

  private static void outside(Unit unit, int index, int period, double output, Ledger ledger) {
    double least = unit.minMw(period);
    double most = unit.maxMw(period);
    if (least > unit.minMw()) {
      ledger.exceed(
          index,
          "required",
          least - output,
          () -> "under the " + Figures.mw(least) + " required of it");
    } else {
      ledger.exceed(
          index, "pmin", least - output, () -> "under its minimum of " + Figures.mw(least));
    }
    if (most < unit.maxMw()) {
      ledger.exceed(
          index, "available", output - most, () -> "over the " + Figures.mw(most) + " available");
    } else {
      ledger.exceed(index, "pmax", output - most, () -> "over its maximum of " + Figures.mw(most));
    }
  }
}
