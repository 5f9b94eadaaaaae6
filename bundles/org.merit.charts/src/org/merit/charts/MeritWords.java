package org.merit.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Reserve;

/** What a merit order shows, and what it does not explain, in sentences. */
record MeritWords(MeritOrder order) {
  private static final int MOST_NAMES = 3;

  /** Returns the period, the demand, the price and who sets it. */
  String headline() {
    DispatchProblem problem = order.problem();
    int period = order.period();
    String text =
        (problem.isProfile()
                ? Look.capital(problem.horizon().label(period)) + ": demand "
                : "Demand ")
            + Figures.mw(problem.demandMw(period))
            + (order.hasLoss()
                ? ", loss " + Figures.fixed(order.audit().lossMw(period), 1) + " MW. "
                : ". ");
    if (!order.audit().feasible()) {
      return text + "The dispatch is not feasible, so it has no price.";
    }
    Optional<PriceRange> range = order.priceRange();
    if (range.isPresent()) {
      return text + byBus(range.get());
    }
    if (Double.isNaN(order.price())) {
      return text + "The result has no price here, so no unit is marked as marginal.";
    }
    text +=
        (order.hasLocalPrice() ? "Local price " : "Price ")
            + Figures.brief(order.price())
            + " $/MWh"
            + (problem.features().contains(Feature.COMMITMENT) ? " with the commitment held" : "");
    return text
        + (order.hasOptimumPrices() ? " at the proven optimum, not of this dispatch." : setter());
  }

  /** Returns what else decides the dispatch; empty if the order alone does. */
  String caveats() {
    List<String> sentences = new ArrayList<>();
    List<String> uneven = names(offer -> !offer.isRising());
    List<Block> inversion = order.inversion();
    if (!uneven.isEmpty()) {
      sentences.add(
          "The order does not explain this dispatch: the incremental cost of "
              + list(uneven)
              + " rises and falls, and is drawn as means.");
    } else if (!inversion.isEmpty()) {
      sentences.add(
          "Out of merit order: "
              + subject(inversion.get(0))
              + " at "
              + Figures.brief(inversion.get(0).toPrice())
              + " $/MWh while "
              + name(inversion.get(1).unit())
              + " has room at "
              + Figures.brief(inversion.get(1).fromPrice())
              + ".");
    }
    if (order.problem().network().isPresent()
        && (!inversion.isEmpty() || order.priceRange().isPresent())) {
      sentences.add("The order leaves out the network's limits.");
    }
    List<String> shedding = order.sheddingBuses();
    addIfAny(sentences, "Load is shed at " + (shedding.size() == 1 ? "bus " : "buses "), shedding);
    addIfAny(sentences, "Held by ramps: ", names(Offer::isHeldByRamp));
    addIfAny(sentences, "Held by a start or a stop: ", names(Offer::isHeldBySwitching));
    addIfAny(sentences, "At a zone's edge: ", names(Offer::isAtZone));
    if (reserveBinds()) {
      sentences.add("The reserve binds.");
    }
    addIfAny(sentences, "Off, and left out: ", names(offer -> !offer.isOn()));
    sentences.addAll(stores());
    return String.join(" ", sentences);
  }

  private List<String> stores() {
    List<String> flows =
        Stream.of(Quantity.DISCHARGE, Quantity.CHARGE)
            .filter(way -> order.storesMw(way) > 0)
            .map(way -> way.key() + " " + Figures.fixed(order.storesMw(way), 1) + " MW")
            .toList();
    return flows.isEmpty() ? List.of() : List.of("Stores " + String.join(" and ", flows) + ".");
  }

  /** In a congested network no one unit sets the price: each marginal unit sets its own bus's. */
  private String byBus(PriceRange range) {
    List<String> marginal = order.marginalUnits().stream().map(this::name).toList();
    return (order.hasLocalPrice() ? "Local bus prices " : "Bus prices ")
        + Figures.fixed(range.lowest(), 2)
        + " to "
        + Figures.fixed(range.highest(), 2)
        + " $/MWh (the band)"
        + (order.hasOptimumPrices() ? " at the proven optimum, not of this dispatch." : ".")
        + (marginal.isEmpty()
            ? ""
            : (marginal.size() == 1
                    ? " Marginal at its own bus: "
                    : " Marginal at their own buses: ")
                + list(marginal)
                + ".");
  }

  private String setter() {
    List<String> marginal = order.marginalUnits().stream().map(this::name).toList();
    if (marginal.isEmpty()) {
      return order.isPricedByShedding()
          ? ", set by shedding load."
          : ", which no single unit sets.";
    }
    return (marginal.size() == 1 ? ". Marginal unit: " : ". Marginal units: ")
        + list(marginal)
        + ".";
  }

  private boolean reserveBinds() {
    int period = order.period();
    return order
        .problem()
        .constraint(Reserve.class)
        .map(reserve -> reserve.requiredMw().at(period))
        .filter(
            required ->
                required > 0
                    && StackBand.total(order.audit().series(), Quantity.RESERVE, period)
                        < required + 1e-3)
        .isPresent();
  }

  private String subject(Block block) {
    return block.unit() == Block.NO_UNIT ? "load is shed" : name(block.unit()) + " runs";
  }

  private String name(int unit) {
    return Look.label(order.problem().units().get(unit).name());
  }

  private List<String> names(Predicate<Offer> test) {
    return order.offers().stream()
        .filter(test)
        .map(offer -> Look.label(offer.unit().name()))
        .toList();
  }

  private static void addIfAny(List<String> sentences, String lead, List<String> names) {
    if (!names.isEmpty()) {
      sentences.add(lead + list(names) + ".");
    }
  }

  private static String list(List<String> names) {
    return names.size() <= MOST_NAMES + 1
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMES))
            + " and "
            + (names.size() - MOST_NAMES)
            + " more";
  }
}
