package org.merit.dispatch.constraints;

import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.ProhibitedZone;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;

/** No unit runs inside a prohibited zone. {@link Unit#allowed} leaves the zones out for solvers. */
public record Zones() implements Constraint {
  @Override
  public void audit(DispatchProblem problem, Schedule schedule, int period, Ledger ledger) {
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      for (int k = 0;
          k < unit.zones().size() && unit.inService() && Switching.isOn(unit, i, schedule, period);
          k++) {
        ProhibitedZone zone = unit.zones().get(k);
        ledger.exceed(
            i,
            "zone",
            zone.depthMw(schedule.outputMw(period, i)),
            () ->
                "inside its prohibited zone of "
                    + Figures.brief(zone.fromMw())
                    + " to "
                    + Figures.mw(zone.toMw()));
      }
    }
  }
}
