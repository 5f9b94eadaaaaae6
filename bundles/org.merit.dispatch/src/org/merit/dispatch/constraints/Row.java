package org.merit.dispatch.constraints;

import java.util.List;
import java.util.Optional;
import org.merit.dispatch.Price;
import org.merit.dispatch.Schedule;

/**
 * A sum of terms that must lie between two limits, in MW.
 *
 * @param name a noun for messages, such as "ramp limit"
 * @param unit the index of the unit that it limits, {@link #SYSTEM} or {@link #OTHER}
 * @param price the price that is the cost of asking one MW more of this row, if there is one
 */
public record Row(
    String name,
    int period,
    int unit,
    List<Term> terms,
    double lowMw,
    double highMw,
    Optional<Price> price) {
  public static final int SYSTEM = -1;

  /** Stands for the unit in a row that is neither a unit's nor a requirement on the system. */
  public static final int OTHER = -2;

  /** Returns an upper limit on one unit. */
  public static Row atMost(String name, int period, int unit, List<Term> terms, double mw) {
    return new Row(name, period, unit, terms, Double.NEGATIVE_INFINITY, mw, Optional.empty());
  }

  /** Returns a requirement on the whole system. */
  public static Row atLeast(String name, int period, List<Term> terms, double mw, Price price) {
    return new Row(name, period, SYSTEM, terms, mw, Double.POSITIVE_INFINITY, Optional.of(price));
  }

  /** Tells whether this is a period's balance, the one row whose sum is net of the losses. */
  public boolean isBalance() {
    return price.isPresent() && price.get() == Price.ENERGY;
  }

  /** Returns the sum of the terms, for a schedule that has every quantity. */
  public double sumMw(Schedule series) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.factor() * series.value(term.quantity(), term.period(), term.index());
    }
    return sum;
  }

  /** Returns how far the sum is inside its nearer limit. */
  public double slackMw(Schedule series) {
    double sum = sumMw(series);
    return Math.min(sum - lowMw, highMw - sum);
  }
}
