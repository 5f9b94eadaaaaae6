package org.merit.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.merit.dispatch.Periods;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Store;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Column;

/** A quantity's values as columns. */
record QuantityColumns(AuditedDispatch dispatch, Quantity quantity) {
  /** Returns the quantities that add up to a total, but for the outputs. */
  static List<QuantityColumns> besideOutputs(AuditedDispatch dispatch) {
    return dispatch.problem().quantities().stream()
        .filter(QuantityColumns::hasTotal)
        .map(quantity -> new QuantityColumns(dispatch, quantity))
        .toList();
  }

  /** Tells whether a quantity's total is shown beside the outputs. A sum of flows means nothing. */
  static boolean hasTotal(Quantity quantity) {
    return quantity != Quantity.OUTPUT
        && quantity.scope() != Quantity.Scope.LINE
        && quantity.scope() != Quantity.Scope.LINK;
  }

  /** Returns the unit of a sum over time, which for a profile is energy. */
  static String overTime(String unit, Periods horizon) {
    return horizon.isProfile() ? unit + "h" : unit;
  }

  boolean isByUnit() {
    return quantity.scope() == Quantity.Scope.UNIT;
  }

  double value(int period, int index) {
    return dispatch.audit().series().value(quantity, period, index);
  }

  /** Returns a period's sum over the units or buses. */
  double sum(int period) {
    return Arrays.stream(dispatch.audit().series().values(quantity, period)).sum();
  }

  Column column(IntToDoubleFunction value) {
    return addressed(Column.numbers(quantity.key(), quantity.label(), quantity.unit(), value));
  }

  /** Returns a column of sums over the units, buses or stores. */
  Column sums(IntToDoubleFunction value) {
    return addressed(sums(quantity, quantity.unit(), value));
  }

  static Column sums(Quantity quantity, String unit, IntToDoubleFunction value) {
    return quantity == Quantity.ON
        ? Column.numbers("units_on", "Units on", "", value).withDecimals(0)
        : Column.numbers(quantity.key(), quantity.label(), unit, value);
  }

  /** Shows on and off as 1 and 0, and keeps the spill from people where nothing flows in. */
  Column addressed(Column column) {
    if (quantity == Quantity.SPILL
        && dispatch.problem().stores().stream().noneMatch(QuantityColumns::hasInflow)) {
      return column.onlyFor(Column.Audience.FILES);
    }
    return quantity == Quantity.ON ? column.withDecimals(0) : column;
  }

  static boolean hasInflow(Store store) {
    return store.inflowMw().values().anyMatch(mw -> mw != 0);
  }

  /** Marks a column with a row for each period as adding up to energy. Reserve is not delivered. */
  Column byPeriod(Column column) {
    return isFlow() ? column.summedOver(dispatch.problem().horizon()) : column;
  }

  /** Tells whether its sum over time is energy. What stands by or is stored has no such sum. */
  boolean isFlow() {
    return quantity.supply() != 0 || quantity == Quantity.SPILL;
  }

  /** Returns the sum over the units, buses or stores, and over time. */
  Column total() {
    Periods horizon = dispatch.problem().horizon();
    return addressed(
        sums(
            quantity,
            isFlow() ? overTime(quantity.unit(), horizon) : quantity.unit(),
            row ->
                horizon.hours()
                    * IntStream.range(0, horizon.count()).mapToDouble(this::sum).sum()));
  }
}
