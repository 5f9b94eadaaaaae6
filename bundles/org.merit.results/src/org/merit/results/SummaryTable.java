package org.merit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Periods;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Column;
import org.merit.results.table.Column.Audience;
import org.merit.results.table.Table;

/** The figures of a whole dispatch, as one row. */
record SummaryTable(AuditedDispatch dispatch) {
  Table table() {
    List<Column> columns = new ArrayList<>();
    addBalance(columns);
    Audit audit = dispatch.audit();
    columns.add(
        cost("cost", "Cost", audit.cost())
            .withNote(audit.feasible() ? "" : "for a dispatch that is not feasible"));
    dispatch.boundResult().lowerBound().ifPresent(bound -> addBound(columns, bound));
    if (dispatch.margins().isPresent()) {
      PriceColumns prices = new PriceColumns(dispatch);
      dispatch
          .problem()
          .prices()
          .forEach(price -> columns.add(prices.of(price).withNote(prices.meaning(price))));
    }
    new ResultTables(dispatch)
        .network()
        .ifPresent(network -> columns.addAll(network.congestion().columns()));
    return new Table("Summary", 1, columns);
  }

  private void addBalance(List<Column> columns) {
    DispatchProblem problem = dispatch.problem();
    Periods horizon = problem.horizon();
    Audit audit = dispatch.audit();
    String energy = QuantityColumns.overTime("MW", horizon);
    double demand =
        horizon.hours() * IntStream.range(0, horizon.count()).mapToDouble(problem::demandMw).sum();
    columns.add(
        figure("generation", "Generation", energy, audit.generationMw()).onlyFor(Audience.PEOPLE));
    for (QuantityColumns each : QuantityColumns.besideOutputs(dispatch)) {
      // What only stands by, as reserve does, has no meaningful sum over time.
      if (each.isFlow() || !horizon.isProfile()) {
        columns.add(each.total());
      }
    }
    columns.add(figure("demand", "Demand", energy, demand).onlyFor(Audience.PEOPLE));
    columns.add(figure("loss", "Loss", energy, audit.lossMw()));
    columns.add(
        figure("mismatch", "Mismatch", "MW", audit.mismatchMw())
            .withDecimals(6)
            .withNote(horizon.count() > 1 ? "in the worst " + horizon.noun() : ""));
    columns.addAll(new RunningColumns(problem, audit).overall());
  }

  private void addBound(List<Column> columns, double bound) {
    OptionalDouble optimum = dispatch.boundResult().optimum();
    columns.add(
        cost("lower_bound", "Lower bound", bound)
            .withNote(
                optimum.isPresent()
                    ? "the optimum is proven at " + Figures.fixed(optimum.getAsDouble(), 4)
                    : ""));
    dispatch
        .boundResult()
        .gap(dispatch.audit())
        .ifPresent(
            gap -> {
              columns.add(figure("gap", "Gap", "", gap).onlyFor(Audience.FILES));
              columns.add(
                  cost("gap_cost", "Gap", dispatch.audit().cost() - bound)
                      .onlyFor(Audience.PEOPLE)
                      .withNote(Figures.fixed(100 * gap, 5) + " %"));
            });
  }

  private Column cost(String key, String label, double value) {
    return figure(key, label, dispatch.problem().horizon().costUnit(), value);
  }

  private static Column figure(String key, String label, String unit, double value) {
    return Column.numbers(key, label, unit, row -> value);
  }
}
