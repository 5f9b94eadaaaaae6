package org.merit.charts.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.NodalPrices;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Unit;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Network;

/**
 * All that a diagram shows: a network that is laid out, and perhaps one period of a dispatch on it.
 * Making one for a large network takes seconds, so a user interface does that in the background.
 */
public final class NetworkState {
  /**
   * One period of an audited dispatch.
   *
   * @param optimumPrices whether the prices are the proven optimum's, and not this dispatch's own
   * @param period counted from 0
   */
  public record Solved(
      DispatchProblem problem, Audit audit, Prices prices, boolean optimumPrices, int period) {
    /** Returns the prices by bus; none for a dispatch that is not feasible. */
    public Optional<NodalPrices> nodal() {
      return audit.feasible() ? prices.nodal(period) : Optional.empty();
    }
  }

  /** A store by its name, and the index of its bus. */
  public record Site(String name, int bus) {}

  private final Network network;
  private final List<Site> stores;
  private final Map<Integer, List<Integer>> storesAt;
  private final List<String> units;
  private final NetworkLayout layout;
  private final Optional<Solved> solved;
  private final Optional<Flows> flows;
  private final Map<Integer, List<Integer>> unitsAt;
  private final Map<NetworkElement, Integer> indexes = new HashMap<>();
  private final double[] loadsMw;
  private final double[] prices;
  private final List<Loading> loadings;

  private NetworkState(
      Network network, List<String> units, List<Site> stores, Optional<Solved> solved) {
    this.stores = List.copyOf(stores);
    storesAt =
        IntStream.range(0, stores.size())
            .boxed()
            .collect(Collectors.groupingBy(store -> stores.get(store).bus));
    this.network = network;
    this.units = List.copyOf(units);
    this.solved = solved;
    layout = NetworkLayout.of(network);
    flows = solved.map(each -> new Flows(network, each.audit, each.period));
    unitsAt =
        IntStream.range(0, units.size()).boxed().collect(Collectors.groupingBy(network::busOf));
    loadsMw =
        solved
            .map(each -> each.problem.loadsMw(each.period))
            .orElseGet(
                () -> network.buses().stream().mapToDouble(NetworkState::largestLoadMw).toArray());
    prices =
        solved
            .flatMap(Solved::nodal)
            .map(NodalPrices::busPrices)
            .orElseGet(() -> network.buses().stream().mapToDouble(bus -> Double.NaN).toArray());
    loadings = IntStream.range(0, spans()).mapToObj(this::classify).toList();
    IntStream.range(0, buses()).forEach(bus -> indexes.putIfAbsent(bus(bus), bus));
    IntStream.range(0, spans()).forEach(span -> indexes.putIfAbsent(span(span), span));
    stores.forEach(store -> indexes.putIfAbsent(NetworkElement.store(store.name), store.bus));
  }

  /** Returns a network without a dispatch, given its units' names in the case's order. */
  public static NetworkState of(Network network, List<String> units, List<Site> stores) {
    return new NetworkState(network, units, stores, Optional.empty());
  }

  /** Returns a period of a dispatch whose problem has a network. */
  public static NetworkState of(Solved solved) {
    return new NetworkState(
        solved.problem.network().orElseThrow(),
        solved.problem.units().stream().map(Unit::name).toList(),
        solved.problem.stores().stream().map(store -> new Site(store.name(), store.bus())).toList(),
        Optional.of(solved));
  }

  Network network() {
    return network;
  }

  NetworkLayout layout() {
    return layout;
  }

  Optional<Solved> solved() {
    return solved;
  }

  Optional<Flows> flows() {
    return flows;
  }

  int buses() {
    return network.buses().size();
  }

  int spans() {
    return network.lines().size() + network.links().size();
  }

  boolean isLink(int span) {
    return span >= network.lines().size();
  }

  NetworkElement bus(int bus) {
    return NetworkElement.bus(network.buses().get(bus).name());
  }

  NetworkElement span(int span) {
    return isLink(span)
        ? NetworkElement.link(network.links().get(span - network.lines().size()).name())
        : NetworkElement.line(network.lines().get(span).name());
  }

  /**
   * Returns the number of a bus, of a span or of a store's bus; none if the network has no such
   * element.
   */
  Optional<Integer> indexOf(NetworkElement element) {
    return Optional.ofNullable(indexes.get(element));
  }

  Optional<Integer> busOf(String unit) {
    return Optional.of(units.indexOf(unit)).filter(index -> index >= 0).map(network::busOf);
  }

  List<Integer> unitsAt(int bus) {
    return unitsAt.getOrDefault(bus, List.of());
  }

  List<Integer> storesAt(int bus) {
    return storesAt.getOrDefault(bus, List.of());
  }

  boolean hasStores() {
    return !stores.isEmpty();
  }

  String storeName(int store) {
    return stores.get(store).name;
  }

  String unitName(int unit) {
    return units.get(unit);
  }

  /**
   * Includes the shunt. Without a dispatch, it is the load of the period in which it is largest.
   */
  double loadMw(int bus) {
    return loadsMw[bus];
  }

  double shedMw(int bus) {
    return solved
        .filter(each -> each.problem.quantities().contains(Quantity.SHED))
        .map(each -> each.audit.series().value(Quantity.SHED, each.period, bus))
        .filter(mw -> mw > Audit.TOLERANCE_MW)
        .orElse(0.0);
  }

  /** Returns each bus's price, NaN where it is unknown. The array is not to be changed. */
  double[] prices() {
    return prices;
  }

  Loading loading(int span) {
    return loadings.get(span);
  }

  /** Returns a span's flow, or 0 without a dispatch. */
  double flowMw(int span) {
    return flows.map(each -> each.mw(span)).orElse(0.0);
  }

  private Loading classify(int span) {
    return isLink(span) || network.lines().get(span).inService()
        ? flows.map(each -> each.loading(span)).orElse(Loading.UNKNOWN)
        : Loading.OUT;
  }

  private static double largestLoadMw(Bus bus) {
    return bus.shuntMw()
        + bus.loadMw()
            .values()
            .reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
  }
}
