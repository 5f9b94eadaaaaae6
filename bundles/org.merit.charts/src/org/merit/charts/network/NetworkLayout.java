package org.merit.charts.network;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Network;

/** Where a network's buses are drawn. The same network always gets the same layout. Immutable. */
public final class NetworkLayout {
  private static final int MOST_KEPT = 12;

  /** All that a layout depends on, so that a new limit, load or name does not need a new one. */
  private record Key(
      List<Optional<Bus.Position>> positions, List<Span> spans, List<Integer> islands) {}

  /** Makes a layout once, though the editor and a result may both ask for it at the same time. */
  private static final class Slot {
    private Optional<NetworkLayout> made = Optional.empty();

    synchronized NetworkLayout get(Network network, Key key) {
      made = made.or(() -> Optional.of(new NetworkLayout(network, key)));
      return made.orElseThrow();
    }
  }

  private static final Map<Key, Slot> KEPT = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);

  private final Places places;
  private final List<Span> spans;
  private final boolean isMap;
  private final double usualLength;
  private final double[] lanes;
  private final int[] twins;

  private NetworkLayout(Network network, Key key) {
    places = new Arrangement(network).places();
    spans = key.spans;
    isMap = key.positions.stream().anyMatch(Optional::isPresent);
    Rectangle2D bounds = places.bounds();
    double size = Math.max(bounds.getWidth(), bounds.getHeight());
    places.move(-bounds.getCenterX(), -bounds.getCenterY());
    places.scale(size > 0 ? 1 / size : 1);
    usualLength =
        Math.min(
            2 / Math.sqrt(places.size()),
            places.usualLength(
                spans.stream().map(span -> new int[] {span.from(), span.to()}).toList()));
    lanes = new double[spans.size()];
    Map<Span, List<Integer>> parallel =
        IntStream.range(0, lanes.length)
            .boxed()
            .collect(Collectors.groupingBy(k -> spans.get(k).undirected()));
    parallel.forEach(
        (pair, all) -> {
          for (int k = 0; k < all.size(); k++) {
            lanes[all.get(k)] =
                (k - (all.size() - 1) / 2.0) * (spans.get(all.get(k)).equals(pair) ? 1 : -1);
          }
        });
    Map<List<Double>, Integer> taken = new HashMap<>();
    twins =
        IntStream.range(0, places.size())
            .map(bus -> taken.merge(List.of(x(bus), y(bus)), 1, Integer::sum) - 1)
            .toArray();
  }

  /** Returns the layout. The first call for a large network takes seconds. */
  public static NetworkLayout of(Network network) {
    Key key =
        new Key(
            Arrangement.positions(network),
            Span.all(network),
            IntStream.range(0, network.buses().size())
                .mapToObj(network.topology()::island)
                .toList());
    Slot slot;
    synchronized (KEPT) {
      slot = KEPT.computeIfAbsent(key, absent -> new Slot());
      if (KEPT.size() > MOST_KEPT) {
        KEPT.remove(KEPT.keySet().iterator().next());
      }
    }
    return slot.get(network, key);
  }

  /** The layout is centred on 0, and its longer side is 1. */
  double x(int bus) {
    return places.x()[bus];
  }

  /** Grows upwards. */
  double y(int bus) {
    return places.y()[bus];
  }

  Rectangle2D bounds() {
    return places.bounds();
  }

  List<Span> spans() {
    return spans;
  }

  /** Tells whether the case gives positions, whose proportions must then be kept. */
  boolean isMap() {
    return isMap;
  }

  /** Returns about how far a bus is from its neighbours. */
  double usualLength() {
    return usualLength;
  }

  /** Returns how many lanes to its side a span runs, to keep clear of those parallel to it. */
  double lane(int span) {
    return lanes[span];
  }

  /** Returns how many earlier buses have the same position, as in one substation. */
  int twins(int bus) {
    return twins[bus];
  }
}
