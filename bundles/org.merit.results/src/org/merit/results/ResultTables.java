package org.merit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.BoundResult;
import org.merit.operations.solve.SolveResult;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/**
 * An audited dispatch as tables. The terminal, the files, the workbench and reports only render
 * these, through {@link Table#forPeople} or {@link Table#forFiles}.
 *
 * <p>The tables are made by looping over the problem's quantities and prices, so a constraint that
 * brings its own appears in every front end without an edit here.
 */
public record ResultTables(AuditedDispatch dispatch) {
  /** Returns the totals, the bound and a single period's prices: one row, with notes. */
  public Table summary() {
    return new SummaryTable(dispatch).table();
  }

  /**
   * Returns a row for each unit: its margins in a single period, and its range over several. With
   * commitment or storage it also has its starts, and its revenue against its cost.
   */
  public Table units() {
    return new UnitTable(dispatch).table();
  }

  /** Returns the units whose revenue is under their cost, the worst first; none without prices. */
  public Table unitsAtLoss() {
    return ProfitColumns.atLoss(units());
  }

  /** Returns a row for each store. */
  public Table stores() {
    return new StoreTable(dispatch).table();
  }

  /** Returns a row for each start and each stop. */
  public Table starts() {
    return new StartTable(dispatch).table();
  }

  /** Returns a row for each period: its balance, cost and prices, and each quantity's total. */
  public Table periods() {
    return new PeriodTables(dispatch).totals();
  }

  /**
   * Returns a row for each period: its number, and then a column for each unit, bus, line, link or
   * store.
   */
  public Table byPeriod(Quantity quantity) {
    return new PeriodTables(dispatch).of(quantity);
  }

  /** Returns the tables of buses, lines and links, if the problem has a network. */
  public Optional<NetworkTables> network() {
    return dispatch.problem().network().map(network -> new NetworkTables(dispatch));
  }

  /** Returns the whole dispatch in one table, with a row for each unit in each period. */
  public Table outputs() {
    return new OutputTable(dispatch).table();
  }

  /** Returns a result's {@link #outputs()}; without a dispatch, the same columns and no rows. */
  public static Table outputs(SolveResult solved) {
    if (solved.dispatch().isPresent()) {
      return new ResultTables(solved.dispatch().get()).outputs();
    }
    // Any schedule of the first two periods has those columns.
    DispatchProblem start = solved.problem().part(0, Math.min(2, solved.problem().periods()));
    Audit idle = Audit.of(start, Schedule.ofPeriods(new double[start.periods()][start.size()]));
    Table table =
        new ResultTables(AuditedDispatch.of(start, idle, BoundResult.NONE, Prices.NONE)).outputs();
    return new Table(table.title(), 0, table.columns());
  }

  /** Returns a row for each kind of unit; none if no unit has a kind. */
  public Table kinds() {
    return new KindTable(dispatch).table();
  }

  /**
   * Returns one row, with a column for each part of the cost. It has no columns for a case that has
   * nothing beyond the first case format, whose cost is all fuel.
   */
  public Table costParts() {
    DispatchProblem problem = dispatch.problem();
    List<Column> columns = new ArrayList<>();
    if (hasCostParts(problem)) {
      dispatch
          .audit()
          .costParts()
          .forEach(
              (part, cost) ->
                  columns.add(
                      Column.numbers(
                          part.key(), part.label(), problem.horizon().costUnit(), row -> cost)));
    }
    return new Table("Cost parts", 1, columns);
  }

  /** Tells whether a problem has anything beyond the first case format. */
  public static boolean hasCostParts(DispatchProblem problem) {
    return problem.features().stream().anyMatch(feature -> feature.since() > 0)
        || UnitColumns.hasKinds(problem);
  }

  /** Returns sentences on whose the prices are, why they are local, and why any are absent. */
  public List<String> priceNotes() {
    return new PriceColumns(dispatch).notes();
  }
}
