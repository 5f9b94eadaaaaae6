package org.merit.solver.program.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Margins;
import org.merit.dispatch.NodalPrices;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.constraints.Variable;
import org.merit.dispatch.network.FlowLimit;
import org.merit.dispatch.network.Network;
import org.merit.dispatch.network.Topology;
import org.merit.engine.EngineException;
import org.merit.engine.Status;

/**
 * One period's prices over a network. Of all multipliers that fit, it takes those with the highest
 * load-weighted mean, so that the mean is the cost of the next MW of demand.
 */
final class PeriodPrices {
  private final Stationarity stationarity;
  private final BusMultipliers multipliers;
  private final MultiplierProgram program;
  private final Network network;
  private final int period;

  /** By bus: its share of a further MW of demand. */
  private final double[] shares;

  /** By bus: the price at which a further MW could be shed, and whether it would be. */
  private final double[] caps;

  private final BitSet capped = new BitSet();
  private final double[] prices;
  private final List<NodalPrices.Binding> bindings = new ArrayList<>();
  private boolean stopped;

  PeriodPrices(Stationarity stationarity, BusMultipliers multipliers, MultiplierProgram program) {
    this.stationarity = stationarity;
    this.multipliers = multipliers;
    this.program = program;
    DispatchProblem problem = stationarity.problem;
    network = problem.network().orElseThrow();
    period = multipliers.period;
    double total = network.ownLoadMw(period);
    shares =
        network.buses().stream()
            .mapToDouble(bus -> total == 0 ? 0 : bus.loadMw().at(period) / total)
            .toArray();
    prices = new double[shares.length];
    caps = new double[shares.length];
    Arrays.fill(prices, Double.NaN);
    Arrays.fill(caps, Double.POSITIVE_INFINITY);
    for (Variable shed :
        problem
            .constraint(Shedding.class)
            .map(each -> each.variables(problem, period))
            .orElse(List.of())) {
      if (shed.growsWithLoad()) {
        caps[shed.index()] = shed.price();
        capped.set(
            shed.index(),
            shed.maxMw() > 0
                && stationarity.series.value(Quantity.SHED, period, shed.index())
                    >= shed.maxMw() - Audit.TOLERANCE_MW);
      }
    }
  }

  /** Enters the prices, and tells whether the time was enough. */
  boolean enter(Prices.Builder found) throws EngineException {
    Topology topology = network.topology();
    BitSet loaded = new BitSet();
    IntStream.range(0, shares.length)
        .filter(bus -> shares[bus] != 0)
        .forEach(bus -> loaded.set(topology.island(bus)));
    Margins.Basis basis = loaded.isEmpty() ? Margins.Basis.UNKNOWN : settle(loaded, shares);
    boolean known = basis == Margins.Basis.NEXT_MW || basis == Margins.Basis.LAST_MW;
    for (int island = 0; island < topology.islands() && !stopped; island++) {
      if (!known || !loaded.get(island)) {
        settleAlone(island, found);
      }
    }
    if (loaded.isEmpty()) {
      found.explain("Where the loads add up to 0, the buses' prices have no load-weighted mean.");
    }
    if (!stopped) {
      double mean =
          IntStream.range(0, shares.length)
              .filter(bus -> shares[bus] != 0)
              .mapToDouble(bus -> shares[bus] * prices[bus])
              .sum();
      found.set(Price.ENERGY, period, known ? stationarity.tidy(mean) : Double.NaN, basis);
      found.set(period, new NodalPrices(prices, bindings));
    }
    return !stopped;
  }

  /** Prices an island by a MW more at each of its buses. */
  private void settleAlone(int island, Prices.Builder found) throws EngineException {
    BitSet alone = new BitSet();
    alone.set(island);
    double[] ones = new double[shares.length];
    Arrays.setAll(ones, bus -> network.topology().island(bus) == island ? 1 : 0);
    Margins.Basis basis = settle(alone, ones);
    int[] buses = IntStream.range(0, ones.length).filter(bus -> ones[bus] > 0).toArray();
    if (basis != Margins.Basis.NEXT_MW
        && !stopped
        && !multipliers.hasLimitsIn(island)
        && Arrays.stream(buses).allMatch(bus -> Double.isFinite(caps[bus]))) {
      // The island has no load yet and nothing to meet one with, so a further MW would be shed.
      Arrays.stream(buses).forEach(bus -> prices[bus] = caps[bus]);
    } else if (basis == Margins.Basis.NO_UNIT_CAN_MOVE) {
      found.explain(
          "Buses have no price in an island where neither a MW more nor a MW less can be met.");
    }
  }

  private Margins.Basis settle(BitSet islands, double[] weights) throws EngineException {
    double[] open = weights.clone();
    capped.stream().forEach(bus -> open[bus] = 0);
    Map<Integer, Double> sum = multipliers.sum(open);
    for (int direction : new int[] {1, -1}) {
      Status status = program.push(sum, direction);
      if (status == Status.OPTIMAL) {
        read(islands);
        return direction > 0 ? Margins.Basis.NEXT_MW : Margins.Basis.LAST_MW;
      }
      if (status != Status.UNBOUNDED) {
        stopped = true;
        return Margins.Basis.UNKNOWN;
      }
    }
    return Margins.Basis.NO_UNIT_CAN_MOVE;
  }

  private void read(BitSet islands) {
    Topology topology = network.topology();
    Map<FlowLimit, Double> limits = multipliers.limitValues(program::value);
    double[] congestion =
        limits.isEmpty() ? new double[prices.length] : network.flow().shiftFactors(limits);
    for (int bus = 0; bus < prices.length; bus++) {
      if (islands.get(topology.island(bus))) {
        double price = program.value(multipliers.reference(topology.island(bus))) + congestion[bus];
        prices[bus] = stationarity.tidy(Math.min(caps[bus], price));
      }
    }
    limits.forEach(
        (limit, value) -> {
          double worth = stationarity.tidy(Math.abs(value));
          if (worth > 0 && islands.get(topology.island(network.lines().get(limit.line()).from()))) {
            bindings.add(new NodalPrices.Binding(limit.line(), limit.lost(), worth));
          }
        });
  }
}
