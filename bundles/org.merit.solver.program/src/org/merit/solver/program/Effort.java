package org.merit.solver.program;

import java.util.function.BooleanSupplier;

/**
 * How hard a method may try.
 *
 * @param gap it stops once the cost is within this share of the bound
 * @param mostTurns it stops after so many turns, once it has a schedule
 * @param searching whether it may go on searching
 * @param finishing whether it may still tidy up or explain what it has; this lasts a little longer
 */
public record Effort(
    double gap, long mostTurns, BooleanSupplier searching, BooleanSupplier finishing, Turns turns) {
  /** Hears of each turn of a search, with the best cost and the bound after it. */
  public interface Turns {
    void taken(double cost, double bound);

    /** Hears of the same within a long turn. */
    default void reached(double cost, double bound) {
      // Most listeners only count turns.
    }
  }

  public boolean hasBudget() {
    return searching.getAsBoolean();
  }

  public boolean hasTimeToFinish() {
    return finishing.getAsBoolean();
  }

  /** Returns the bound at which a cost is proven: a little inside the gap, because of rounding. */
  public double cutoff(double cost) {
    return cost - 0.99 * gap * Math.max(1, Math.abs(cost));
  }

  public Effort withMostTurns(long limit) {
    return new Effort(gap, limit, searching, finishing, turns);
  }

  public Effort withTurns(Turns listener) {
    return new Effort(gap, mostTurns, searching, finishing, listener);
  }
}
