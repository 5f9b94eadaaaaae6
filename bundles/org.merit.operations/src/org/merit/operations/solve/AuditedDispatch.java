package org.merit.operations.solve;

import java.util.Optional;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;

/**
 * A schedule with all that is shown beside it, whether it was solved for or brought to be checked.
 *
 * @param margins the figures of each unit, for a feasible dispatch of one period; they are always
 *     this dispatch's own
 * @param hasOptimumPrices whether the prices are the proven optimum's, not this dispatch's own
 */
public record AuditedDispatch(
    DispatchProblem problem,
    Audit audit,
    BoundResult boundResult,
    Optional<Margins> margins,
    Prices prices,
    boolean hasOptimumPrices) {
  /** A dispatch with a larger gap may lie in another valley, and have a price of its own. */
  private static final double NEAR = 1e-3;

  /** Returns a dispatch with its own prices. */
  public static AuditedDispatch of(
      DispatchProblem problem, Audit audit, BoundResult boundResult, Prices own) {
    Optional<Margins> margins =
        audit.feasible() && problem.periods() == 1
            ? Optional.of(
                own.nodal(0)
                    .map(nodal -> Margins.of(problem, audit.schedule(), nodal))
                    .orElseGet(() -> Margins.of(problem, audit.schedule())))
            : Optional.empty();
    return new AuditedDispatch(
        problem, audit, boundResult, margins, audit.feasible() ? own : Prices.NONE, false);
  }

  /**
   * Returns this dispatch with the proven optimum's prices, if those are known. A heuristic stops
   * just short of the optimum, where its own prices are noise. A dispatch that is far from the
   * optimum keeps its own, if no small shift of output would save money.
   */
  public AuditedDispatch preferringOptimumPrices() {
    if (!audit.feasible()
        || isScheduled(audit)
        || !boundResult.prices().any()
        || (!isNear(audit, boundResult) && isStationary())) {
      return this;
    }
    // A limit's worth at this dispatch's own bus price would contradict the price beside it.
    Optional<Margins> shown =
        prices.nodal(0).isPresent()
            ? of(problem, audit, boundResult, Prices.NONE).margins()
            : margins;
    return new AuditedDispatch(problem, audit, boundResult, shown, boundResult.prices(), true);
  }

  /** Tells whether a dispatch is close enough to a priced optimum to need no prices of its own. */
  static boolean isNear(Audit audit, BoundResult boundResult) {
    return !isScheduled(audit)
        && boundResult.prices().any()
        && boundResult.gap(audit).orElse(1) <= NEAR;
  }

  /** Tells whether units start and stop in a problem, or stores run. */
  public static boolean isScheduled(DispatchProblem problem) {
    return problem.features().contains(Feature.COMMITMENT)
        || problem.features().contains(Feature.STORAGE);
  }

  /** Such a dispatch keeps its own prices: the optimum's may be those of other units being on. */
  private static boolean isScheduled(Audit audit) {
    return audit.series().has(Quantity.ON) || audit.series().has(Quantity.CHARGE);
  }

  /** Returns the key under which a result says what a price is the cost of. */
  public static String basisKey(Price price) {
    return price == Price.ENERGY ? "price_basis" : price.key() + "_basis";
  }

  private boolean isStationary() {
    return prices.any()
        && IntStream.range(0, problem.periods())
            .noneMatch(
                period -> prices.basis(Price.ENERGY, period) == Margins.Basis.NOT_STATIONARY);
  }
}
