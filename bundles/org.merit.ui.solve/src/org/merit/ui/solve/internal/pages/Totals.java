package org.merit.ui.solve.internal.pages;

import java.util.ArrayList;
import java.util.List;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.ResultTables;
import org.merit.results.table.Column;

/** The figures of a whole result, in the order in which the view shows them. Each has one row. */
final class Totals {
  private Totals() {}

  /** Returns the cost and what follows it in the summary, then its parts, then the balance. */
  static List<Column> of(AuditedDispatch dispatch) {
    ResultTables tables = new ResultTables(dispatch);
    List<Column> summary = tables.summary().forPeople().columns();
    int cost = summary.stream().map(Column::key).toList().indexOf("cost");
    List<Column> totals = new ArrayList<>(summary.subList(cost, summary.size()));
    List<Column> parts = tables.costParts().keeping(part -> part.number(0) != 0).columns();
    if (parts.size() > 1) {
      parts.forEach(
          part ->
              totals.add(
                  Column.of(
                      "cost_" + part.key(),
                      part.label().replaceFirst("s$", "") + " cost",
                      part.unit(),
                      part.cells())));
    }
    totals.addAll(summary.subList(0, cost));
    return totals;
  }
}
