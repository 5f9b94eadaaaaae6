package org.merit.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.NodalPrices;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Link;
import org.merit.dispatch.network.Network;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.BoundResult;

/**
 * A network's prices in $/MWh, and the rents in $/h that follow from them. Each is NaN where it is
 * unknown.
 *
 * @param priced the dispatch whose prices they are. Where a result shows the optimum's prices, that
 *     is the optimum: its prices times another dispatch's flows would be nobody's rent
 */
public record NetworkPrices(Network network, Prices prices, Optional<Audit> priced) {
  /** The cheapest and the dearest of the buses that have a price, and their prices. */
  public record Range(int cheapest, double lowest, int dearest, double highest) {}

  /** Returns the prices that are shown with a dispatch over a network. */
  public static NetworkPrices of(AuditedDispatch dispatch) {
    BoundResult bound = dispatch.boundResult();
    return new NetworkPrices(
        dispatch.problem().network().orElseThrow(),
        dispatch.prices(),
        dispatch.hasOptimumPrices()
            ? bound.best().filter(best -> bound.optimum().isPresent())
            : Optional.of(dispatch.audit()));
  }

  public double price(int period, int bus) {
    Optional<NodalPrices> nodal = prices.nodal(period);
    return nodal.isPresent() ? nodal.get().busPrice(bus) : Double.NaN;
  }

  /** Returns the part of the price that all buses share: the mean, weighted by load. */
  public double energy(int period) {
    return prices.at(Price.ENERGY, period);
  }

  public double congestion(int period, int bus) {
    return price(period, bus) - energy(period);
  }

  /** Returns a period's range, unless no bus has a price. Of equal buses the first is named. */
  public Optional<Range> range(int period) {
    double[] all = prices.nodal(period).map(NodalPrices::busPrices).orElse(new double[0]);
    DoubleSummaryStatistics known = Arrays.stream(all).filter(Double::isFinite).summaryStatistics();
    return known.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            new Range(
                first(all, known.getMin()),
                known.getMin(),
                first(all, known.getMax()),
                known.getMax()));
  }

  private static int first(double[] all, double price) {
    return IntStream.range(0, all.length)
        .filter(bus -> Math.abs(all[bus] - price) <= 1e-9 * Math.abs(price))
        .findFirst()
        .orElseThrow();
  }

  /** Returns, by line, the $/h that a MW more of its limits would save. */
  public double[] lineWorths(int period) {
    int lines = network.lines().size();
    return prices
        .nodal(period)
        .map(nodal -> nodal.lineWorths(lines))
        .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(lines).toArray());
  }

  /**
   * Returns what a line's flow is worth where it arrives, less what it is worth where it leaves.
   */
  public double lineRent(int period, int index) {
    Line line = network.lines().get(index);
    return rent(
        period,
        pricedMw(Quantity.FLOW, period, index),
        price(period, line.to()) - price(period, line.from()));
  }

  public double linkRent(int period, int link) {
    return rent(period, pricedMw(Quantity.LINK_FLOW, period, link), linkGain(period, link));
  }

  /** Returns the $/h that a MW more room would save on a link; 0 unless it is at a limit. */
  public double linkWorth(int period, int index) {
    Link link = network.links().get(index);
    double flowMw = pricedMw(Quantity.LINK_FLOW, period, index);
    double gain = linkGain(period, index);
    if (Double.isNaN(flowMw + gain)) {
      return Double.NaN;
    }
    double roomMw = gain > 0 ? link.maxMw() - flowMw : flowMw - link.minMw();
    return roomMw <= LineStates.NEAR_MW ? Math.abs(gain) : 0;
  }

  /**
   * Returns the congestion rent of all lines and links: what loads pay, less what units and stores
   * earn.
   */
  public double rent(int period) {
    if (prices.nodal(period).isEmpty()) {
      return Double.NaN;
    }
    return IntStream.range(0, network.lines().size())
            .mapToDouble(line -> lineRent(period, line))
            .sum()
        + IntStream.range(0, network.links().size())
            .mapToDouble(link -> linkRent(period, link))
            .sum();
  }

  /** What carries nothing earns nothing, even at a bus that has no price. */
  private double rent(int period, double flowMw, double gain) {
    return Math.abs(flowMw) < 1e-9 && prices.nodal(period).isPresent() ? 0 : flowMw * gain;
  }

  private double linkGain(int period, int index) {
    Link link = network.links().get(index);
    return link.efficiency() * price(period, link.to()) - price(period, link.from());
  }

  private double pricedMw(Quantity quantity, int period, int index) {
    return priced.isPresent() ? priced.get().series().value(quantity, period, index) : Double.NaN;
  }
}
