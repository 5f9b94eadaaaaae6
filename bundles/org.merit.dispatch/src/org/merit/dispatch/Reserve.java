package org.merit.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.constraints.Ledger;
import org.merit.dispatch.constraints.Ramps;
import org.merit.dispatch.constraints.Row;
import org.merit.dispatch.constraints.Term;
import org.merit.dispatch.constraints.Variable;

/**
 * Spinning reserve. A unit holds the room between its output and the most that it could have given
 * in the period, up to its {@link Unit#reserveMaxMw}. Zones do not limit it.
 *
 * @param requiredMw what the units must hold together
 */
public record Reserve(Series requiredMw) implements Constraint {
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.RESERVE);
  }

  @Override
  public List<Quantity> quantities() {
    return List.of(Quantity.RESERVE);
  }

  @Override
  public List<Price> prices() {
    return List.of(Price.RESERVE);
  }

  @Override
  public void requireFits(int periods) {
    requiredMw.requireFits(periods, "The reserve");
  }

  @Override
  public Reserve part(int from, int to) {
    return new Reserve(requiredMw.part(from, to));
  }

  @Override
  public void audit(DispatchProblem problem, Schedule schedule, int period, Ledger ledger) {
    double total = 0;
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      double held =
          unit.inService() && Switching.isOn(unit, i, schedule, period)
              ? heldMw(unit, i, schedule, period)
              : 0;
      ledger.derive(Quantity.RESERVE, i, held);
      total += held;
    }
    double required = requiredMw.at(period);
    double lacking = required - total;
    ledger.exceed(
        "reserve",
        lacking,
        () ->
            "The units hold "
                + Figures.mw(lacking)
                + " less than the reserve of "
                + Figures.mw(required)
                + ".");
  }

  private static double heldMw(Unit unit, int index, Schedule schedule, int period) {
    double most = Math.min(unit.maxMw(period), Switching.ceilingMw(unit, index, schedule, period));
    if (period == 0) {
      most = Math.min(most, unit.ramp().ceilingMw());
    } else if (Switching.wasOn(unit, index, schedule, period)) {
      most = Math.min(most, schedule.outputMw(period - 1, index) + unit.ramp().upMw());
    }
    return Math.max(0, Math.min(most - schedule.outputMw(period, index), unit.reserveMaxMw()));
  }

  @Override
  public List<Variable> variables(DispatchProblem problem, int period) {
    List<Variable> held = new ArrayList<>();
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      // Wider than the room can ever be, so that only reserve_max binds here.
      double widest = unit.isOn(period) ? 2 * (unit.maxMw() - unit.minMw()) : 0;
      held.add(
          Variable.free(
              Quantity.RESERVE, i, Math.min(unit.reserveMaxMw(), widest), "reserve limit"));
    }
    return held;
  }

  @Override
  public void rows(DispatchProblem problem, int period, Consumer<Row> rows) {
    List<Term> total = new ArrayList<>();
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      if (unit.reserveMaxMw() > 0 && unit.maxMw() > unit.minMw() && unit.isOn(period)) {
        total.add(new Term(Quantity.RESERVE, period, i, 1));
        if (unit.commitment().isEmpty()) {
          room(unit, i, period, rows);
        }
      }
    }
    rows.accept(Row.atLeast("reserve", period, total, requiredMw.at(period), Price.RESERVE));
  }

  private static void room(Unit unit, int index, int period, Consumer<Row> rows) {
    Term output = Term.output(period, index, 1);
    Term held = new Term(Quantity.RESERVE, period, index, 1);
    String limit = unit.maxMw(period) < unit.maxMw() ? "availability" : "maximum";
    rows.accept(Row.atMost(limit, period, index, List.of(output, held), unit.maxMw(period)));
    if (period == 0 && unit.ramp().ceilingMw() < unit.maxMw(0)) {
      rows.accept(Row.atMost(Ramps.NAME, 0, index, List.of(output, held), unit.ramp().ceilingMw()));
    } else if (period > 0
        && unit.isOn(period - 1)
        && unit.ramp().upMw() < unit.maxMw() - unit.minMw()) {
      List<Term> rise = List.of(output, held, Term.output(period - 1, index, -1));
      rows.accept(Row.atMost(Ramps.NAME, period, index, rise, unit.ramp().upMw()));
    }
  }
}
