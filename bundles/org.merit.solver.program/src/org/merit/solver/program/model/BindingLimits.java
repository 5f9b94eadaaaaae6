package org.merit.solver.program.model;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.constraints.Variable;
import org.merit.engine.Answer;

/** Finds the limits that hold units back in one period of a program's answer. */
record BindingLimits(ScheduleProgram written, Curves curves, Answer answer, int period) {
  private static final double BINDING = 1e-7;

  /** Returns the names of the units that are held, by the name of the limit. */
  Map<String, Set<String>> among(
      List<ScheduleProgram.Placed> rows, List<ScheduleProgram.Bounded> variables) {
    Map<String, Set<String>> limits = new LinkedHashMap<>();
    BiConsumer<String, Integer> note =
        (limit, unit) ->
            limits
                .computeIfAbsent(limit, key -> new LinkedHashSet<>())
                .add(curves.problem().units().get(unit).name());
    for (ScheduleProgram.Placed each : rows) {
      if (each.row().period() == period && each.row().unit() >= 0 && binds(each)) {
        note.accept(each.row().name(), each.row().unit());
      }
    }
    for (ScheduleProgram.Bounded each : variables) {
      Variable variable = each.variable();
      if (each.period() == period
          && isOfMovableUnit(variable)
          && answer.values()[each.column()] >= variable.maxMw() - BINDING) {
        note.accept(variable.limit(), variable.index());
      }
    }
    return limits;
  }

  private boolean isOfMovableUnit(Variable variable) {
    return variable.quantity().scope() == Quantity.Scope.UNIT
        && curves.problem().units().get(variable.index()).commitment().isEmpty()
        && curves.cost(period, variable.index()).high()
            > curves.cost(period, variable.index()).low();
  }

  /**
   * A row binds if easing it would help. A program with binaries has no duals, so there it need
   * only be tight.
   */
  private boolean binds(ScheduleProgram.Placed each) {
    if (answer.rowDuals().length > 0) {
      return Math.abs(answer.rowDuals()[each.indexes()[0]]) > BINDING;
    }
    double sum =
        each.row().terms().stream()
            .mapToDouble(term -> term.factor() * answer.values()[written.column(term)])
            .sum();
    return Math.min(sum - each.row().lowMw(), each.row().highMw() - sum) <= BINDING;
  }
}
