package org.merit.dispatch.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Interval;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.Store;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.constraints.Ledger;
import org.merit.dispatch.constraints.Names;
import org.merit.dispatch.constraints.Term;
import org.merit.dispatch.constraints.Variable;

/**
 * A lossless DC network: each island balances, and every line stays within its limits, also after
 * each outage. It has no rows: the limits are too many to state in advance, so solvers take those
 * that matter from {@link #limits}, and the balances from {@link #feeds}. Immutable.
 */
public final class Network implements Constraint {
  private final List<Bus> buses;
  private final Wiring wiring;
  private final double shuntMw;

  private Network(List<Bus> buses, Wiring wiring) {
    this.buses = List.copyOf(buses);
    this.wiring = wiring;
    shuntMw = buses.stream().mapToDouble(Bus::shuntMw).sum();
  }

  /** Returns a network, given the index of each unit's bus. */
  public static Network of(List<Bus> buses, List<Line> lines, List<Link> links, int... unitBuses) {
    return new Network(buses, new Wiring(buses.size(), lines, links, unitBuses));
  }

  public List<Bus> buses() {
    return buses;
  }

  public List<Line> lines() {
    return wiring.lines;
  }

  public List<Link> links() {
    return wiring.links;
  }

  /** Returns the index of a unit's bus. */
  public int busOf(int unit) {
    return wiring.unitBuses[unit];
  }

  public Topology topology() {
    return wiring.topology;
  }

  /** Returns the number of lines whose loss is guarded against: those marked, but for bridges. */
  public int outages() {
    return wiring.outages.length;
  }

  /** Throws {@link IllegalArgumentException}, in words for users, if no flow is determined. */
  public PowerFlow flow() {
    return wiring.flow();
  }

  public LineLimits limits() {
    return wiring.limits();
  }

  /** Returns the sum of the shunts. A problem's demand includes it. */
  public double shuntMw() {
    return shuntMw;
  }

  /** Returns the sum of the buses' own loads in a period, without shunts and before any scaling. */
  public double ownLoadMw(int period) {
    return buses.stream().mapToDouble(bus -> bus.loadMw().at(period)).sum();
  }

  /** Returns each bus's load with its shunt, where the loads are scaled to make up a demand. */
  public double[] loadsMw(int period, double demandMw) {
    double own = ownLoadMw(period);
    double scale = own == 0 || own + shuntMw == demandMw ? 1 : (demandMw - shuntMw) / own;
    double[] loads = new double[buses.size()];
    for (int bus = 0; bus < loads.length; bus++) {
      loads[bus] = scale * buses.get(bus).loadMw().at(period) + buses.get(bus).shuntMw();
    }
    return loads;
  }

  /** Returns what each bus gives to the lines: its supply, less its load. */
  public double[] injectionsMw(DispatchProblem problem, Schedule schedule, int period) {
    double[] injections = problem.loadsMw(period);
    boolean sheds = problem.quantities().contains(Quantity.SHED);
    for (int bus = 0; bus < injections.length; bus++) {
      injections[bus] = (sheds ? schedule.value(Quantity.SHED, period, bus) : 0) - injections[bus];
    }
    for (int unit = 0; unit < problem.size(); unit++) {
      injections[busOf(unit)] += schedule.outputMw(period, unit);
    }
    for (int k = 0; k < links().size(); k++) {
      Link link = links().get(k);
      injections[link.from()] -= schedule.value(Quantity.LINK_FLOW, period, k);
      injections[link.to()] += link.efficiency() * schedule.value(Quantity.LINK_FLOW, period, k);
    }
    List<Store> stores = problem.stores();
    for (int k = 0; k < stores.size(); k++) {
      injections[stores.get(k).bus()] +=
          schedule.value(Quantity.DISCHARGE, period, k)
              - schedule.value(Quantity.CHARGE, period, k);
    }
    return injections;
  }

  /** Returns the least and the most that the links can lose together. */
  public Interval lossRange() {
    return new Interval(
        links().stream()
            .mapToDouble(link -> Math.min(link.lossMw(link.minMw()), link.lossMw(link.maxMw())))
            .sum(),
        links().stream()
            .mapToDouble(link -> Math.max(link.lossMw(link.minMw()), link.lossMw(link.maxMw())))
            .sum());
  }

  /** Returns each line's flow in a period of a schedule, worked out from its decisions. */
  public double[] flowsMw(DispatchProblem problem, Schedule schedule, int period) {
    return flow().flowsMw(injectionsMw(problem, schedule, period));
  }

  /** Returns what the links lose in a period. */
  public double lossMw(Schedule schedule, int period) {
    double loss = 0;
    for (int k = 0; k < links().size(); k++) {
      loss += links().get(k).lossMw(schedule.value(Quantity.LINK_FLOW, period, k));
    }
    return loss;
  }

  /** Returns every way in which a problem's decisions feed a bus, for the rows of a period. */
  public List<Feed> feeds(DispatchProblem problem, int period) {
    List<Feed> feeds = new ArrayList<>();
    for (int unit = 0; unit < problem.size(); unit++) {
      feeds.add(new Feed(busOf(unit), Term.output(period, unit, 1)));
    }
    double[] sheddable =
        problem.quantities().contains(Quantity.SHED)
            ? Shedding.limitsMw(problem, period)
            : new double[0];
    for (int bus = 0; bus < sheddable.length; bus++) {
      if (sheddable[bus] > 0) {
        feeds.add(new Feed(bus, new Term(Quantity.SHED, period, bus, 1)));
      }
    }
    for (int k = 0; k < links().size(); k++) {
      Link link = links().get(k);
      feeds.add(new Feed(link.from(), new Term(Quantity.LINK_FLOW, period, k, -1)));
      feeds.add(new Feed(link.to(), new Term(Quantity.LINK_FLOW, period, k, link.efficiency())));
    }
    List<Store> stores = problem.stores();
    for (int k = 0; k < stores.size(); k++) {
      feeds.add(new Feed(stores.get(k).bus(), new Term(Quantity.DISCHARGE, period, k, 1)));
      feeds.add(new Feed(stores.get(k).bus(), new Term(Quantity.CHARGE, period, k, -1)));
    }
    return feeds;
  }

  /** Returns words such as "the island of buses A, B and 3 more". */
  public String islandName(int island) {
    List<String> names =
        IntStream.range(0, buses.size())
            .filter(bus -> topology().island(bus) == island)
            .mapToObj(bus -> buses.get(bus).name())
            .toList();
    return "the island of " + (names.size() == 1 ? "bus " : "buses ") + Names.few(names);
  }

  @Override
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.of(Feature.NETWORK);
    if (outages() > 0) {
      features.add(Feature.OUTAGES);
    }
    if (!links().isEmpty()) {
      features.add(Feature.LINKS);
    }
    if (topology().islands() > 1 && islandsInUse() > 1) {
      features.add(Feature.ISLANDS);
    }
    return features;
  }

  private long islandsInUse() {
    IntStream loaded =
        IntStream.range(0, buses.size())
            .filter(
                bus ->
                    buses.get(bus).shuntMw() != 0
                        || buses.get(bus).loadMw().values().anyMatch(mw -> mw != 0));
    return IntStream.concat(loaded, Arrays.stream(wiring.unitBuses))
        .map(topology()::island)
        .distinct()
        .count();
  }

  @Override
  public List<Quantity> quantities() {
    return links().isEmpty() ? List.of(Quantity.FLOW) : List.of(Quantity.FLOW, Quantity.LINK_FLOW);
  }

  @Override
  public void requireFits(int periods) {
    buses.stream()
        .filter(bus -> bus.loadMw().isListed())
        .forEach(bus -> bus.loadMw().requireFits(periods, "The load of bus " + bus.name()));
  }

  /** Refuses, in words for users, units or demands that this network cannot be given. */
  public void requireFits(int units, double[] demandsMw) {
    if (units != wiring.unitBuses.length) {
      throw new IllegalArgumentException("A network needs a bus for each unit");
    }
    for (int period = 0; period < demandsMw.length; period++) {
      if (Math.abs(demandsMw[period] - shuntMw) > 1e-9 && ownLoadMw(period) == 0) {
        throw new IllegalArgumentException(
            "The buses' loads add up to 0, so they cannot be scaled to a demand. Give the buses their loads.");
      }
    }
  }

  @Override
  public Network part(int from, int to) {
    return new Network(buses.stream().map(bus -> bus.part(from, to)).toList(), wiring);
  }

  @Override
  public void audit(DispatchProblem problem, Schedule schedule, int period, Ledger ledger) {
    new NetworkAudit(this, ledger).enter(problem, schedule, period);
  }

  @Override
  public List<Variable> variables(DispatchProblem problem, int period) {
    List<Variable> carried = new ArrayList<>();
    for (Link link : links()) {
      carried.add(
          new Variable(
              Quantity.LINK_FLOW,
              carried.size(),
              link.minMw(),
              link.maxMw(),
              0,
              "link limit",
              false));
    }
    return carried;
  }
}
