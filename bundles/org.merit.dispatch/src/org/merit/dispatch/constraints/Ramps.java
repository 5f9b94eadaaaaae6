package org.merit.dispatch.constraints;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;

/**
 * No unit moves further than its ramp limits from one period to the next. The first period has no
 * rows: {@link Unit#allowed} holds it near the previous output.
 */
public record Ramps() implements Constraint {
  public static final String NAME = "ramp limit";

  @Override
  public void audit(DispatchProblem problem, Schedule schedule, int period, Ledger ledger) {
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      RampLimits ramp = unit.ramp();
      double output = schedule.outputMw(period, i);
      double ceiling =
          period == 0 ? ramp.ceilingMw() : schedule.outputMw(period - 1, i) + ramp.upMw();
      double floor =
          period == 0 ? ramp.floorMw() : schedule.outputMw(period - 1, i) - ramp.downMw();
      if ((output > ceiling || output < floor)
          && unit.inService()
          && Switching.isOn(unit, i, schedule, period)
          && Switching.wasOn(unit, i, schedule, period)) {
        ledger.exceed(
            i,
            "ramp-up",
            output - ceiling,
            () -> "over the " + Figures.mw(ceiling) + " that its ramp limit allows");
        ledger.exceed(
            i,
            "ramp-down",
            floor - output,
            () -> "under the " + Figures.mw(floor) + " that its ramp limit allows");
      }
    }
  }

  @Override
  public void rows(DispatchProblem problem, int period, Consumer<Row> rows) {
    for (int i = 0; period > 0 && i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      RampLimits ramp = unit.ramp();
      if (Math.min(ramp.upMw(), ramp.downMw()) < unit.maxMw() - unit.minMw()
          && unit.commitment().isEmpty()
          && unit.isOn(period)
          && unit.isOn(period - 1)) {
        List<Term> rise = List.of(Term.output(period, i, 1), Term.output(period - 1, i, -1));
        rows.accept(new Row(NAME, period, i, rise, -ramp.downMw(), ramp.upMw(), Optional.empty()));
      }
    }
  }
}
