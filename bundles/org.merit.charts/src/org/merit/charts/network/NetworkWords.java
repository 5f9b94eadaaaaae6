package org.merit.charts.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merit.charts.Look;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.LineLimits;
import org.merit.dispatch.network.Link;

/** What a diagram says: its headline, and the values of a bus or a span under the pointer. */
record NetworkWords(NetworkState state) {
  private static final int MOST_NAMES = 3;
  private static final int MOST_UNITS = 5;

  /** Returns the limits that are reached and the range of prices, or else the network's size. */
  String headline() {
    return state.solved().map(this::headline).orElseGet(this::size);
  }

  List<String> ofBus(int bus) {
    List<String> lines = new ArrayList<>(List.of("Bus " + busName(bus)));
    double price = state.prices()[bus];
    if (Double.isFinite(price)) {
      lines.add("Price" + whose() + ": " + price(price) + " $/MWh");
    }
    if (state.loadMw(bus) != 0) {
      boolean varies =
          state.solved().isEmpty() && state.network().buses().get(bus).loadMw().isListed();
      lines.add((varies ? "Peak load: " : "Load: ") + mw(state.loadMw(bus)));
    }
    if (state.shedMw(bus) > 0) {
      lines.add("Load shed: " + mw(state.shedMw(bus)));
    }
    List<Integer> units = state.unitsAt(bus);
    units.stream().limit(MOST_UNITS).map(this::unit).forEach(lines::add);
    if (units.size() > MOST_UNITS) {
      lines.add("and " + Look.count(units.size() - MOST_UNITS, "more unit", "more units"));
    }
    List<Integer> stores = state.storesAt(bus);
    stores.stream().limit(MOST_UNITS).map(this::store).forEach(lines::add);
    if (stores.size() > MOST_UNITS) {
      lines.add("and " + Look.count(stores.size() - MOST_UNITS, "more store", "more stores"));
    }
    return lines;
  }

  List<String> ofSpan(int span) {
    Span ends = state.layout().spans().get(span);
    boolean back = state.flowMw(span) < 0;
    String way =
        "from bus "
            + busName(back ? ends.to() : ends.from())
            + " to bus "
            + busName(back ? ends.from() : ends.to());
    List<String> lines =
        new ArrayList<>(List.of((state.isLink(span) ? "Link " : "Line ") + spanName(span)));
    if (state.loading(span) == Loading.OUT) {
      lines.add("Out of service, " + way);
    } else if (state.flows().isEmpty()) {
      lines.addAll(List.of(Look.capital(way), rating(span)));
    } else {
      Flows flows = state.flows().get();
      lines.add(mw(Math.abs(flows.mw(span))) + " " + way);
      lines.add(loading(flows, span));
      flows.reached(span).stream()
          .filter(each -> each.limit().isAfterOutage())
          .map(this::afterOutage)
          .forEach(lines::add);
      worth(span).ifPresent(lines::add);
    }
    return lines;
  }

  String busName(int bus) {
    return Look.label(state.bus(bus).name());
  }

  String spanName(int span) {
    return Look.label(state.span(span).name());
  }

  static String price(double price) {
    return Figures.fixed(price, 2);
  }

  /** A tenth of a MW is enough, but a small amount must not read as none. */
  static String mw(double mw) {
    return Figures.mw(Math.abs(mw) < 1 ? Math.rint(mw * 1e6) / 1e6 : Math.rint(mw * 10) / 10);
  }

  private String headline(NetworkState.Solved solved) {
    List<String> sentences = new ArrayList<>();
    if (solved.problem().isProfile()) {
      sentences.add(Look.capital(solved.problem().horizon().label(solved.period())) + ".");
    }
    List<String> limits =
        Stream.of(Loading.OVERLOADED, Loading.BINDING)
            .map(this::named)
            .flatMap(Optional::stream)
            .toList();
    sentences.addAll(limits.isEmpty() ? List.of("Nothing is at its limit.") : limits);
    long shedding = IntStream.range(0, state.buses()).filter(bus -> state.shedMw(bus) > 0).count();
    if (shedding > 0) {
      sentences.add("Load is shed at " + Look.count(shedding, "bus", "buses") + ".");
    }
    sentences.add(
        solved.audit().feasible()
            ? prices(solved)
            : "The dispatch is not feasible, so it has no prices.");
    return String.join(" ", sentences).strip();
  }

  private Optional<String> named(Loading loading) {
    double[] worths = worths();
    List<String> names =
        IntStream.range(0, state.spans())
            .filter(span -> state.loading(span) == loading)
            .boxed()
            .sorted(Comparator.comparingDouble(span -> 0 - worths[span]))
            .map(this::withOutage)
            .toList();
    String lead =
        loading == Loading.BINDING && names.size() > 1 ? "At their limits" : loading.label();
    String more = names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "";
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            lead
                + ": "
                + String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())))
                + more
                + ".");
  }

  private String withOutage(int span) {
    return (state.isLink(span) ? "link " : "line ")
        + spanName(span)
        + (isOnlyAfterOutage(span) ? " after an outage" : "");
  }

  /** Tells whether a critical line is so only after the loss of another. */
  boolean isOnlyAfterOutage(int span) {
    List<LineLimits.Loaded> reached =
        state.flows().map(flows -> flows.reached(span)).orElse(List.of());
    return !reached.isEmpty()
        && reached.stream()
            .filter(
                each ->
                    state.loading(span) != Loading.OVERLOADED
                        || each.excessMw() > Audit.TOLERANCE_MW)
            .allMatch(each -> each.limit().isAfterOutage());
  }

  private String prices(NetworkState.Solved solved) {
    PriceScale scale = PriceScale.of(state.prices());
    if (!scale.isKnown()) {
      return "";
    }
    String range = price(scale.least()) + (scale.varies() ? " to " + price(scale.most()) : "");
    String noun = solved.prices().localReason().isPresent() ? "Local price" : "Price";
    return noun + (scale.varies() ? "s" : "") + whose() + ": " + range + " $/MWh.";
  }

  private String whose() {
    return state.solved().filter(NetworkState.Solved::optimumPrices).isPresent()
        ? " at the proven optimum"
        : "";
  }

  private String size() {
    int links = state.network().links().size();
    int islands = state.network().topology().islands();
    return Look.count(state.buses(), "bus", "buses")
        + ", "
        + Look.count(state.network().lines().size(), "line", "lines")
        + (links > 0 ? ", " + Look.count(links, "link", "links") : "")
        + (islands > 1 ? ", in " + Look.count(islands, "island", "islands") : "");
  }

  private String unit(int unit) {
    return "Unit "
        + Look.label(state.unitName(unit))
        + state.solved().map(each -> ": " + output(each, unit)).orElse("");
  }

  private static String output(NetworkState.Solved solved, int unit) {
    Schedule series = solved.audit().series();
    double mw = series.outputMw(solved.period(), unit);
    return Math.abs(mw) > Audit.TOLERANCE_MW
            || Switching.isOn(solved.problem().units().get(unit), unit, series, solved.period())
        ? mw(mw)
        : "off";
  }

  private String store(int store) {
    return "Store "
        + Look.label(state.storeName(store))
        + state.solved().map(each -> ": " + doing(each, store)).orElse("");
  }

  private static String doing(NetworkState.Solved solved, int store) {
    ToDoubleFunction<Quantity> value =
        quantity -> solved.audit().series().value(quantity, solved.period(), store);
    return Stream.of(Quantity.DISCHARGE, Quantity.CHARGE)
            .filter(way -> value.applyAsDouble(way) > Audit.TOLERANCE_MW)
            .map(way -> way.key() + "s " + mw(value.applyAsDouble(way)) + ", ")
            .collect(Collectors.joining())
        + "ends with "
        + mw(value.applyAsDouble(Quantity.ENERGY))
        + "h";
  }

  private String rating(int span) {
    if (state.isLink(span)) {
      Link link = state.network().links().get(span - state.network().lines().size());
      return "Limits: " + Figures.brief(link.minMw()) + " to " + Figures.mw(link.maxMw());
    }
    double limitMw = state.network().lines().get(span).limitMw();
    return Double.isFinite(limitMw) ? "Limit: " + Figures.mw(limitMw) : "No limit in MW";
  }

  private String loading(Flows flows, int span) {
    if (state.isLink(span) || Double.isNaN(flows.share(span))) {
      return rating(span);
    }
    boolean byAngle = flows.limitMw(span) < state.network().lines().get(span).limitMw();
    return "Loading: "
        + Figures.fixed(100 * flows.share(span), 1)
        + "% of "
        + mw(flows.limitMw(span))
        + (byAngle ? ", which its angle limit allows" : "");
  }

  private String afterOutage(LineLimits.Loaded loaded) {
    Line line = state.network().lines().get(loaded.limit().line());
    return "If line "
        + spanName(loaded.limit().lost())
        + " is lost: "
        + mw(Math.abs(loaded.flowMw()))
        + " of "
        + mw(line.emergencyMw());
  }

  /** Returns, by span, what a MW more of its limits would save; 0 for links, and if unknown. */
  private double[] worths() {
    return state
        .solved()
        .flatMap(NetworkState.Solved::nodal)
        .map(prices -> prices.lineWorths(state.spans()))
        .orElseGet(() -> new double[state.spans()]);
  }

  private Optional<String> worth(int span) {
    return Optional.of(worths()[span])
        .filter(worth -> worth > 0)
        .map(worth -> "Worth of a MW more" + whose() + ": " + price(worth) + " $/h");
  }
}
