package org.merit.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.merit.dispatch.Convexity;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.table.Column;
import org.merit.results.table.Column.Audience;

/** A dispatch's prices as columns, with the words that must go with them. */
public record PriceColumns(AuditedDispatch dispatch) {
  private static final String HELD =
      "The prices are those with the units held on or off as they are, so they need not cover the cost of starting a unit or of keeping it on.";

  /** Returns a price by period. */
  public Column of(Price price) {
    String label =
        price == Price.ENERGY && dispatch.problem().periods() > 1
            ? (dispatch.problem().network().isPresent() ? "Mean price" : "Price")
            : price.label();
    return Column.numbers(
        price.key(), label, price.unit(), period -> dispatch.prices().at(price, period));
  }

  /** Returns, by period, what a price is the cost of or why it is absent. */
  public Column basis(Price price) {
    String key = AuditedDispatch.basisKey(price);
    return Column.texts(key, "Basis", period -> dispatch.prices().basis(price, period).word())
        .onlyFor(Audience.FILES);
  }

  /** Returns whose the prices are, in every row: the proven optimum's, or the dispatch's own. */
  public Column source() {
    return Column.texts(
            "price_of", "Price of", row -> dispatch.hasOptimumPrices() ? "optimum" : "dispatch")
        .onlyFor(Audience.FILES);
  }

  /** Returns a column that follows from the prices, labelled as the optimum's if they are. */
  Column attributed(Column column) {
    return dispatch.hasOptimumPrices()
        ? new Column(
            column.key(),
            column.label() + " at optimum",
            column.unit(),
            column.cells(),
            column.audience(),
            column.note())
        : column;
  }

  /** Returns why prices of a feasible dispatch are absent; empty if none is. */
  public String reason() {
    DispatchProblem problem = dispatch.problem();
    Prices prices = dispatch.prices();
    boolean complete =
        problem.prices().stream()
            .allMatch(
                price ->
                    IntStream.range(0, problem.periods())
                        .allMatch(period -> Double.isFinite(prices.at(price, period))));
    if ((complete && pricesEveryBus()) || !dispatch.audit().feasible()) {
      return "";
    }
    if (!prices.reasons().isEmpty()) {
      return String.join(" ", prices.reasons());
    }
    return prices.nodal(0).isPresent()
        ? "A bus has no price where neither a MW more nor a MW less can be met."
        : "The solver gave no prices" + (complete ? " by bus." : ".");
  }

  private boolean pricesEveryBus() {
    return dispatch.problem().network().isEmpty()
        || IntStream.range(0, dispatch.problem().periods())
            .mapToObj(dispatch.prices()::nodal)
            .allMatch(
                nodal ->
                    nodal.isPresent()
                        && Arrays.stream(nodal.get().busPrices()).allMatch(Double::isFinite));
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (dispatch.hasOptimumPrices()) {
      notes.add(
          dispatch.problem().network().isPresent()
              ? "The prices, the rents and what binds are those of the proven optimum. The flows are this dispatch's."
              : "The prices are those of the proven optimum, not of this dispatch.");
    }
    if (dispatch.prices().any()) {
      dispatch
          .prices()
          .localReason()
          .ifPresent(
              why ->
                  notes.add(
                      why.equals(Convexity.HELD) ? HELD : "The prices are local, as " + why + "."));
    }
    if (!reason().isEmpty()) {
      notes.add(reason());
    }
    return notes;
  }

  /** Returns the words that follow a single period's price, or that stand in its place. */
  String meaning(Price price) {
    String whose = dispatch.hasOptimumPrices() ? " at the proven optimum" : "";
    String local =
        dispatch
            .prices()
            .localReason()
            .map(
                why ->
                    why.equals(Convexity.HELD)
                        ? ", with the units held on or off as they are"
                        : "; local only, as " + why)
            .orElse("");
    if (price == Price.ENERGY
        && dispatch.prices().nodal(0).isPresent()
        && Double.isFinite(dispatch.prices().at(price, 0))) {
      return "the buses' mean by load" + whose + local;
    }
    return switch (dispatch.prices().basis(price, 0)) {
      case NEXT_MW -> "for the next MW" + whose + local;
      case LAST_MW ->
          "for the last MW"
              + whose
              + (dispatch.problem().prices().size() == 1
                  ? ": no unit can rise"
                  : ": there is no next")
              + local;
      case NOT_STATIONARY -> "none: shifting output between units would still save money";
      case NO_UNIT_CAN_MOVE -> "none: no unit can move";
      case UNKNOWN -> "none. " + reason();
    };
  }
}
