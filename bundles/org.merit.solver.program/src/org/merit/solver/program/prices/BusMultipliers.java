package org.merit.solver.program.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.network.Feed;
import org.merit.dispatch.network.FlowLimit;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.LineLimits;
import org.merit.dispatch.network.Network;
import org.merit.solver.program.model.WatchedLimits;

/**
 * The multipliers of one period's network: a price for each island, and one for each limit that is
 * reached. A bus's price is its reference bus's, plus each limit's multiplier times the bus's shift
 * factor.
 */
final class BusMultipliers {
  /** A smaller shift factor is the rounding error of one that is 0. */
  private static final double NOISE = 1e-11;

  final int period;

  private final Stationarity stationarity;
  private final Network network;

  /** By bus; -1 where none is needed. */
  private final int[] prices;

  private final Map<FlowLimit, Integer> limits = new LinkedHashMap<>();

  BusMultipliers(Stationarity stationarity, int period) {
    this.stationarity = stationarity;
    this.period = period;
    network = stationarity.problem.network().orElseThrow();
    prices = new int[network.buses().size()];
    Arrays.fill(prices, -1);
    int[] references =
        IntStream.range(0, network.topology().islands())
            .map(island -> price(network.topology().reference(island)))
            .toArray();
    // It asks nothing, but has the islands of a period priced together.
    stationarity.conditions.add(
        new Condition(
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            0,
            references,
            new double[references.length]));
    List<Feed> feeds = network.feeds(stationarity.problem, period);

    double nearMw = stationarity.lineNearMw;
    for (LineLimits.Loaded reached :
        network.limits().all(stationarity.series.values(Quantity.FLOW, period), -nearMw)) {
      FlowLimit limit = reached.limit();
      limits.put(
          limit,
          stationarity.multiplier(
              reached.flowMw() - network.limits().leastMw(limit) <= nearMw,
              network.limits().mostMw(limit) - reached.flowMw() <= nearMw));
    }
    if (WatchedLimits.areTooDense(network, limits.size(), feeds.size())) {
      feeds.forEach(feed -> stationarity.add(feed.term(), price(feed.bus()), 1));
      tieByLines();
    } else {
      payByShiftFactors(feeds);
    }
    int[] all =
        IntStream.concat(
                IntStream.of(references[0]), limits.values().stream().mapToInt(Integer::intValue))
            .toArray();
    stationarity.conditions.add(
        new Condition(
            Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, all, new double[all.length]));
  }

  /** Returns the multiplier of an island's reference bus. */
  int reference(int island) {
    return prices[network.topology().reference(island)];
  }

  /** Returns a weighted sum of the buses' prices as a sum of multipliers. */
  Map<Integer, Double> sum(double[] weights) {
    Map<Integer, Double> sum = new LinkedHashMap<>();
    for (int bus = 0; bus < weights.length; bus++) {
      sum.merge(reference(network.topology().island(bus)), weights[bus], Double::sum);
    }
    double[] flows = limits.isEmpty() ? new double[0] : network.flow().changesMw(weights);
    limits.forEach((limit, multiplier) -> sum.put(multiplier, network.flow().flowMw(limit, flows)));
    sum.values().removeIf(factor -> Math.abs(factor) <= NOISE);
    return sum;
  }

  /** Returns each limit's multiplier in a solution, unless that is 0. */
  Map<FlowLimit, Double> limitValues(IntToDoubleFunction value) {
    Map<FlowLimit, Double> values = new LinkedHashMap<>();
    limits.forEach((limit, multiplier) -> values.put(limit, value.applyAsDouble(multiplier)));
    values.values().removeIf(each -> each == 0);
    return values;
  }

  boolean hasLimitsIn(int island) {
    return limits.keySet().stream()
        .anyMatch(
            limit -> network.topology().island(network.lines().get(limit.line()).from()) == island);
  }

  private int price(int bus) {
    if (prices[bus] < 0) {
      prices[bus] = stationarity.multiplier(true, true);
    }
    return prices[bus];
  }

  private void payByShiftFactors(List<Feed> feeds) {
    feeds.forEach(
        feed -> stationarity.add(feed.term(), reference(network.topology().island(feed.bus())), 1));
    limits.forEach(
        (limit, multiplier) -> {
          double[] factors = network.flow().shiftFactors(limit);
          for (Feed feed : feeds) {
            stationarity.add(
                feed.term(),
                multiplier,
                Math.abs(factors[feed.bus()]) > NOISE ? factors[feed.bus()] : 0);
          }
        });
  }

  /**
   * The same in sparse form, with a price for each bus: at each, no change of its angle would save
   * anything.
   */
  private void tieByLines() {
    List<Map<Integer, Double>> terms = new ArrayList<>();
    for (int bus = 0; bus < prices.length; bus++) {
      price(bus);
      terms.add(new LinkedHashMap<>());
    }
    for (Line line : network.lines()) {
      if (line.inService()) {
        across(terms, line, prices[line.from()], 1);
        across(terms, line, prices[line.to()], -1);
      }
    }
    limits.forEach(
        (limit, multiplier) -> {
          across(terms, network.lines().get(limit.line()), multiplier, -1);
          if (limit.isAfterOutage()) {
            across(
                terms, network.lines().get(limit.lost()), multiplier, -network.flow().share(limit));
          }
        });
    for (int bus = 0; bus < prices.length; bus++) {
      if (prices[bus] != reference(network.topology().island(bus))) {
        addZero(terms.get(bus));
      }
    }
  }

  private static void across(
      List<Map<Integer, Double>> terms, Line line, int multiplier, double factor) {
    terms.get(line.from()).merge(multiplier, factor * line.mwPerRadian(), Double::sum);
    terms.get(line.to()).merge(multiplier, -factor * line.mwPerRadian(), Double::sum);
  }

  private void addZero(Map<Integer, Double> terms) {
    double largest = terms.values().stream().mapToDouble(Math::abs).max().orElse(1);
    terms.values().removeIf(factor -> Math.abs(factor) <= NOISE * largest);
    stationarity.conditions.add(
        new Condition(
            0,
            0,
            0,
            terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
            terms.values().stream().mapToDouble(factor -> factor / largest).toArray()));
  }
}
