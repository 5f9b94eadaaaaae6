package org.merit.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Margins;
import org.merit.dispatch.NodalPrices;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Network;

/**
 * One period of a dispatch as blocks of output side by side: what must run, then what runs and what
 * is spare, each by rising incremental cost. So the demand always lies between the last two, and a
 * dispatch that is out of merit order shows as a running block that is dearer than a spare one.
 */
public final class MeritOrder {
  /** The share by which a solver may miss equal incremental costs. */
  private static final double SAME_PRICE = 1e-4;

  private final DispatchProblem problem;
  private final Audit audit;
  private final Prices prices;
  private final boolean optimumPrices;
  private final int period;
  private final List<Offer> offers = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final double[] edgesMw;

  /**
   * Lays out a period, counted from 0.
   *
   * @param optimumPrices whether the prices are the proven optimum's, and not this dispatch's own
   */
  public MeritOrder(
      DispatchProblem problem, Audit audit, Prices prices, boolean optimumPrices, int period) {
    this.problem = problem;
    this.audit = audit;
    this.prices = prices;
    this.optimumPrices = optimumPrices;
    this.period = period;
    double[] losses = new double[problem.size()];
    problem.losses().incremental(audit.schedule().outputsMw(period), losses);
    for (int i = 0; i < losses.length; i++) {
      offers.add(new Offer(problem, audit.series(), period, i, 1 / (1 - losses[i])));
      blocks.addAll(offers.get(i).blocks());
    }
    if (shedMw() > Audit.TOLERANCE_MW) {
      blocks.add(new Block(Block.NO_UNIT, Block.Use.SHED, 0, shedMw(), shedPrice(), shedPrice()));
    }
    if (storesMw(Quantity.DISCHARGE) > 0) {
      blocks.add(
          new Block(Block.NO_UNIT, Block.Use.DISCHARGE, 0, storesMw(Quantity.DISCHARGE), 0, 0));
    }
    blocks.sort(
        Comparator.comparing(Block::use)
            .thenComparingDouble(
                block -> block.use() == Block.Use.SPARE ? block.fromPrice() : block.toPrice())
            .thenComparing(
                block ->
                    block.unit() == Block.NO_UNIT ? "" : problem.units().get(block.unit()).kind())
            .thenComparingDouble(block -> block.priceAt(0.5)));
    edgesMw = new double[blocks.size() + 1];
    // Units that can draw power start from their greatest draw.
    edgesMw[0] = offers.stream().mapToDouble(offer -> Math.min(0, offer.lowMw())).sum();
    for (int k = 0; k < blocks.size(); k++) {
      edgesMw[k + 1] = edgesMw[k] + blocks.get(k).widthMw();
    }
  }

  /** Returns the first period of the highest demand. */
  public static int peak(DispatchProblem problem) {
    int peak = 0;
    for (int period = 1; period < problem.periods(); period++) {
      if (problem.demandMw(period) > problem.demandMw(peak)) {
        peak = period;
      }
    }
    return peak;
  }

  /** Returns the result's price; NaN if it has none. None is ever read off the blocks. */
  double price() {
    return audit.feasible() ? prices.at(Price.ENERGY, period) : Double.NaN;
  }

  /** Returns the lowest and the highest price of a network's buses, if those differ. */
  Optional<PriceRange> priceRange() {
    return PriceRange.of(prices, period).filter(range -> range.varies() && audit.feasible());
  }

  /** Returns the price at a unit's bus. Over a network the result's own price is only a mean. */
  double priceAt(int unit) {
    return problem
        .network()
        .map(network -> nodal().map(each -> each.busPrice(network.busOf(unit))).orElse(Double.NaN))
        .orElse(price());
  }

  /** Returns the names of the buses that shed load; none without a network. */
  List<String> sheddingBuses() {
    List<Bus> buses =
        problem.network().filter(network -> shedMw() > 0).map(Network::buses).orElse(List.of());
    return IntStream.range(0, buses.size())
        .filter(bus -> audit.series().value(Quantity.SHED, period, bus) > Audit.TOLERANCE_MW)
        .mapToObj(bus -> Look.label(buses.get(bus).name()))
        .toList();
  }

  /**
   * Returns the units whose own next MW costs the price at their bus, or whose last where none can
   * rise.
   */
  List<Integer> marginalUnits() {
    if (optimumPrices) {
      return List.of();
    }
    boolean rising = prices.basis(Price.ENERGY, period) != Margins.Basis.LAST_MW;
    return IntStream.range(0, offers.size())
        .filter(
            i -> {
              Offer offer = offers.get(i);
              // At a limit or a kink the cost is exact, and a neighbour in a large fleet may be
              // very near.
              boolean free = agree(offer.edgePrice(true), offer.edgePrice(false), 1e-9);
              return agree(offer.edgePrice(rising), priceAt(i), free ? SAME_PRICE : 1e-7);
            })
        .boxed()
        .toList();
  }

  boolean isPricedByShedding() {
    return !optimumPrices && agree(shedPrice(), price(), 1e-7);
  }

  /** Returns the dearest running block and the cheapest spare one, if they are out of order. */
  List<Block> inversion() {
    Optional<Block> dearest =
        blocks.stream()
            .filter(block -> block.use() == Block.Use.RUNNING || block.use() == Block.Use.SHED)
            .max(Comparator.comparingDouble(Block::toPrice));
    Optional<Block> cheapest =
        blocks.stream().filter(block -> block.use() == Block.Use.SPARE).findFirst();
    if (dearest.isEmpty() || cheapest.isEmpty()) {
      return List.of();
    }
    double high = dearest.get().toPrice();
    double low = cheapest.get().fromPrice();
    return high > low && !agree(high, low, 10 * SAME_PRICE)
        ? List.of(dearest.get(), cheapest.get())
        : List.of();
  }

  /** Returns the demand with the loss and the stores' charge: what the blocks must cover. */
  double loadMw() {
    return problem.demandMw(period) + audit.lossMw(period) + storesMw(Quantity.CHARGE);
  }

  /** Returns what all stores charge or discharge; a rounding error counts as none. */
  double storesMw(Quantity quantity) {
    double mw = StackBand.total(audit.series(), quantity, period);
    return mw > Audit.TOLERANCE_MW ? mw : 0;
  }

  /** Tells whether the lines of a B matrix, or a network's links, lose anything. */
  boolean hasLoss() {
    return problem.losses().isPresent() || audit.lossMw(period) > Audit.TOLERANCE_MW;
  }

  DispatchProblem problem() {
    return problem;
  }

  Audit audit() {
    return audit;
  }

  int period() {
    return period;
  }

  boolean hasOptimumPrices() {
    return optimumPrices;
  }

  boolean hasLocalPrice() {
    return prices.localReason().isPresent();
  }

  List<Offer> offers() {
    return offers;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Returns where a block starts on the axis; past the last block, where that one ends. */
  double startMw(int block) {
    return edgesMw[block];
  }

  /** Returns where on the axis a unit's running blocks end, or else its spare ones start. */
  OptionalDouble outputPlaceMw(int unit) {
    OptionalDouble end = places(unit, Block.Use.RUNNING).mapToDouble(k -> startMw(k + 1)).max();
    return end.isPresent() ? end : places(unit, Block.Use.SPARE).mapToDouble(this::startMw).min();
  }

  private IntStream places(int unit, Block.Use use) {
    return IntStream.range(0, blocks.size())
        .filter(k -> blocks.get(k).unit() == unit && blocks.get(k).use() == use);
  }

  /** Returns the block at a place on the axis. */
  OptionalInt blockAt(double mw) {
    int found = Arrays.binarySearch(edgesMw, mw);
    int block = found >= 0 ? found : -found - 2;
    return block >= 0 && block < blocks.size() ? OptionalInt.of(block) : OptionalInt.empty();
  }

  private Optional<NodalPrices> nodal() {
    return audit.feasible() ? prices.nodal(period) : Optional.empty();
  }

  private double shedMw() {
    return StackBand.total(audit.series(), Quantity.SHED, period);
  }

  private double shedPrice() {
    return problem.constraint(Shedding.class).map(Shedding::price).orElse(Double.NaN);
  }

  private static boolean agree(double one, double other, double share) {
    return Math.abs(one - other) <= share * Math.abs(other) + 1e-9;
  }
}
