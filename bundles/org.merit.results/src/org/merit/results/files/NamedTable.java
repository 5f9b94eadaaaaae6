package org.merit.results.files;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Quantity;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.NetworkTables;
import org.merit.results.PriceColumns;
import org.merit.results.ResultTables;
import org.merit.results.UnitColumns;
import org.merit.results.table.Table;

/** The tables that users can ask for by name, as CSV. */
public enum NamedTable {
  DISPATCH,
  UNITS,
  PERIODS,
  KINDS,
  COST_PARTS,
  AT_LOSS,
  STARTS,
  ON,
  STORES,
  CHARGE,
  DISCHARGE,
  SPILL,
  ENERGY,
  BINDING,
  BUSES,
  LINES,
  LINKS,
  PRICES,
  FLOWS,
  LOADING;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what a problem lacks to have this table, in words that follow "has no". */
  public Optional<String> lacking(DispatchProblem problem) {
    return switch (this) {
      case DISPATCH, UNITS, PERIODS -> Optional.empty();
      case KINDS -> unless(UnitColumns.hasKinds(problem), "unit with a kind");
      case COST_PARTS -> unless(ResultTables.hasCostParts(problem), "cost but that of fuel");
      case AT_LOSS -> unless(AuditedDispatch.isScheduled(problem), "commitment or storage");
      case STARTS, ON -> unless(problem.features().contains(Feature.COMMITMENT), "commitment");
      case STORES, CHARGE, DISCHARGE, SPILL, ENERGY ->
          unless(!problem.stores().isEmpty(), "storage");
      default -> unless(problem.network().isPresent(), "network");
    };
  }

  private static Optional<String> unless(boolean present, String thing) {
    return present ? Optional.empty() : Optional.of(thing);
  }

  /** Returns this table of a dispatch, whose problem lacks nothing for it. */
  public Table of(AuditedDispatch dispatch) {
    ResultTables tables = new ResultTables(dispatch);
    return switch (this) {
      case DISPATCH -> tables.outputs();
      case UNITS -> tables.units();
      case PERIODS -> tables.periods();
      case KINDS -> tables.kinds();
      case COST_PARTS -> tables.costParts();
      case AT_LOSS -> tables.unitsAtLoss();
      case STARTS -> tables.starts();
      case STORES -> tables.stores();
      case ON, CHARGE, DISCHARGE, SPILL, ENERGY -> tables.byPeriod(Quantity.valueOf(name()));
      case FLOWS -> tables.byPeriod(Quantity.FLOW);
      default -> of(tables.network().orElseThrow(), dispatch);
    };
  }

  private Table of(NetworkTables network, AuditedDispatch dispatch) {
    Table table =
        switch (this) {
          case BINDING -> network.binding();
          case BUSES -> network.buses();
          case LINES -> network.lines();
          case LINKS -> network.links();
          case PRICES -> network.pricesByPeriod();
          default -> network.loadingsByPeriod();
        };
    // A file has keys in place of the labels, which say whose the prices are.
    return dispatch.hasOptimumPrices() && this != LOADING
        ? new Table(
            table.title(),
            table.rows(),
            Stream.concat(table.columns().stream(), Stream.of(new PriceColumns(dispatch).source()))
                .toList())
        : table;
  }
}
