package org.merit.dispatch.constraints;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Price;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;

/**
 * A rule that schedules must keep. It is stated twice: as an audit, which works from the case's own
 * figures, and as rows for solvers. The audit never reads the rows, so it catches a mistake in
 * them.
 */
public interface Constraint {
  /** Returns what a solver must declare to be given a problem with this constraint. */
  default Set<Feature> features() {
    return Set.of();
  }

  /** Returns the series that it adds to a schedule. */
  default List<Quantity> quantities() {
    return List.of();
  }

  /** Returns the prices that its rows have. */
  default List<Price> prices() {
    return List.of();
  }

  /** Throws {@link IllegalArgumentException} if it lists values for another number of periods. */
  default void requireFits(int periods) {
    // Most constraints have no series of their own.
  }

  /** Returns the constraint on the periods from {@code from} up to {@code to}. */
  default Constraint part(int from, int to) {
    return this;
  }

  /**
   * Returns a schedule with the states that {@link #audit} reads, worked out from its decisions.
   */
  default Schedule complete(DispatchProblem problem, Schedule schedule) {
    return schedule;
  }

  /** Enters what one period of a schedule costs, and by how much it breaks this constraint. */
  void audit(DispatchProblem problem, Schedule schedule, int period, Ledger ledger);

  /** Returns the entries of its {@link #quantities} in a period, with their limits and costs. */
  default List<Variable> variables(DispatchProblem problem, int period) {
    return List.of();
  }

  /** Gives the rows of a period. Their terms may reach back to earlier periods. */
  default void rows(DispatchProblem problem, int period, Consumer<Row> rows) {
    // A constraint may be fully stated by its variables' limits.
  }
}
