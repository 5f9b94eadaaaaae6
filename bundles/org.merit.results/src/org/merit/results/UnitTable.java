package org.merit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Limit;
import org.merit.dispatch.UnitMargin;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Cells;
import org.merit.results.table.Column;
import org.merit.results.table.Column.Audience;
import org.merit.results.table.Table;

/** A row for each unit. */
record UnitTable(AuditedDispatch dispatch) {
  Table table() {
    DispatchProblem problem = dispatch.problem();
    List<Column> columns = new ArrayList<>(List.of(UnitColumns.name(problem)));
    columns.addAll(problem.periods() == 1 ? onePeriod() : severalPeriods());
    columns.addAll(new RunningColumns(problem, dispatch.audit()).byUnit());
    if (AuditedDispatch.isScheduled(problem)) {
      columns.addAll(new ProfitColumns(dispatch).byUnit(cost()));
    }
    if (UnitColumns.hasKinds(problem)) {
      columns.add(UnitColumns.kind(problem));
    }
    if (problem.network().isPresent()) {
      columns.add(UnitColumns.bus(problem.network().get()));
      if (problem.periods() == 1) {
        columns.add(UnitColumns.busPrice(dispatch, row -> 0, row -> row));
      }
      // Without losses it is always 1.
      columns.replaceAll(
          column ->
              column.key().equals("penalty_factor") ? column.onlyFor(Audience.FILES) : column);
    }
    return new Table("Units", problem.size(), columns);
  }

  private List<Column> severalPeriods() {
    double hours = dispatch.problem().horizon().hours();
    return Stream.of(
            Column.numbers(
                "least",
                "Least",
                "MW",
                unit -> UnitColumns.outputsMw(dispatch, unit).min().orElseThrow()),
            Column.numbers(
                "most",
                "Most",
                "MW",
                unit -> UnitColumns.outputsMw(dispatch, unit).max().orElseThrow()),
            Column.numbers(
                    "energy",
                    "Energy",
                    "MWh",
                    unit -> hours * UnitColumns.outputsMw(dispatch, unit).sum())
                .summed(),
            cost())
        .map(column -> column.withDecimals(2))
        .toList();
  }

  private List<Column> onePeriod() {
    Lazy<DispatchProblem> held =
        new Lazy<>(() -> dispatch.problem().held(dispatch.audit().series()));
    IntFunction<String> limit =
        unit ->
            (dispatch.margins().isPresent()
                    ? margin(unit).limit()
                    : Limit.binding(held.get().units().get(unit), outputMw(unit)))
                .label();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.numbers("output", "Output", "MW", this::outputMw).summed(),
                cost(),
                Column.numbers(
                        "incremental_cost_below",
                        "Incremental below",
                        "$/MWh",
                        unit -> margin(unit).incrementalBelow())
                    .onlyFor(Audience.FILES),
                Column.numbers(
                        "incremental_cost_above",
                        "Incremental above",
                        "$/MWh",
                        unit -> margin(unit).incrementalAbove())
                    .onlyFor(Audience.FILES),
                Column.of(
                        "incremental_cost",
                        "Incremental",
                        "$/MWh",
                        new Cells.Texts(this::incremental, this::incremental))
                    .onlyFor(Audience.PEOPLE),
                Column.numbers(
                    "penalty_factor", "Penalty factor", "", unit -> margin(unit).penaltyFactor()),
                Column.of(
                    "limit",
                    "Limit",
                    "",
                    new Cells.Texts(unit -> limit.apply(unit).replace(' ', '-'), limit)),
                Column.numbers(
                    "limit_worth",
                    "Worth",
                    "$/MWh",
                    unit -> margin(unit).limitWorth().orElse(Double.NaN))));
    for (QuantityColumns each : QuantityColumns.besideOutputs(dispatch)) {
      if (each.isByUnit()) {
        columns.add(each.column(unit -> each.value(0, unit)).summed());
      }
    }
    return columns;
  }

  private Column cost() {
    return Column.numbers(
            "cost",
            "Cost",
            dispatch.problem().horizon().costUnit(),
            unit -> UnitColumns.cost(dispatch, unit))
        .summed();
  }

  private double outputMw(int unit) {
    return dispatch.audit().schedule().outputMw(0, unit);
  }

  /** Of a dispatch that is not feasible, no margin is known. */
  private UnitMargin margin(int unit) {
    if (dispatch.margins().isPresent()) {
      UnitMargin margin = dispatch.margins().get().units().get(unit);
      // A unit that is off has no next MW but by starting.
      return margin.limit() == Limit.OFF
          ? new UnitMargin(
              Double.NaN, Double.NaN, margin.penaltyFactor(), Limit.OFF, OptionalDouble.empty())
          : margin;
    }

    return new UnitMargin(Double.NaN, Double.NaN, Double.NaN, Limit.NONE, OptionalDouble.empty());
  }

  /** At a kink there are two slopes, and where the cost jumps there is none. */
  private String incremental(int unit) {
    if (dispatch.margins().isEmpty()
        || !dispatch.problem().units().get(unit).inService()
        || margin(unit).limit() == Limit.OFF) {
      return "";
    }
    return DoubleStream.of(margin(unit).incrementalBelow(), margin(unit).incrementalAbove())
        .mapToObj(slope -> Double.isFinite(slope) ? Figures.fixed(slope, 4) : "jump")
        .distinct()
        .collect(Collectors.joining(" / "));
  }
}
