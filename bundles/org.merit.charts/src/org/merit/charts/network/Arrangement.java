package org.merit.charts.network;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Network;

/** Works out where a network's buses go: on their positions, or laid out, with islands apart. */
final class Arrangement {
  private static final double GAP = 2.5;

  private record Part(int[] vertices, BusGraph graph, Places places, Anchors anchors) {
    boolean isAnchored() {
      return anchors.vertices().length > 0;
    }
  }

  private final List<Optional<Bus.Position>> positions;
  private final BusGraph graph;
  private final Places given;

  Arrangement(Network network) {
    positions = positions(network);
    graph = BusGraph.of(network);
    given = new Places(graph.size());
    for (int k = 0; k < positions.size(); k++) {
      int bus = k;
      positions.get(k).ifPresent(at -> given.set(bus, at.x(), at.y()));
    }
    // Positions may be on any scale, and their squares must not overflow.
    double largest =
        DoubleStream.concat(Arrays.stream(given.x()), Arrays.stream(given.y()))
            .map(Math::abs)
            .max()
            .orElse(0);
    given.scale(1 / Math.max(largest, Double.MIN_NORMAL));
  }

  /**
   * Returns the buses' positions. If all are the same, as some programs write them, none counts.
   */
  static List<Optional<Bus.Position>> positions(Network network) {
    List<Optional<Bus.Position>> all = network.buses().stream().map(Bus::position).toList();
    return all.stream().distinct().count() > 1
        ? all
        : Collections.nCopies(all.size(), Optional.empty());
  }

  Places places() {
    int[] own = IntStream.range(0, positions.size()).toArray();
    if (Arrays.stream(own).allMatch(this::isGiven)) {
      return given.of(own);
    }
    List<Part> parts = graph.parts().stream().map(this::part).toList();
    List<Part> anchored = parts.stream().filter(Part::isAnchored).toList();
    double scale = scale(anchored);
    Places all = new Places(graph.size());
    for (Part part : anchored) {
      part.anchors.given().scale(scale);
      part.anchors.fit(part.graph, part.places);
    }
    pack(
        parts.stream()
            .filter(part -> !part.isAnchored())
            .map(Part::places)
            .sorted(Comparator.comparingInt(Places::size).reversed())
            .toList(),
        anchored.stream().map(part -> part.places.bounds()).reduce(Rectangle2D::createUnion));
    for (Part part : parts) {
      for (int k = 0; k < part.vertices.length; k++) {
        all.set(part.vertices[k], part.places.x()[k], part.places.y()[k]);
      }
    }
    return all.of(own);
  }

  private boolean isGiven(int vertex) {
    return vertex < positions.size() && positions.get(vertex).isPresent();
  }

  private Part part(int[] vertices) {
    BusGraph own = graph.part(vertices);
    int[] anchors = IntStream.range(0, vertices.length).filter(k -> isGiven(vertices[k])).toArray();
    return new Part(
        vertices,
        own,
        FreeLayout.of(own, graph.size()),
        new Anchors(anchors, given.of(vertices).of(anchors)));
  }

  /** Returns the factor that brings the positions to the scale of the free layouts. */
  private double scale(List<Part> anchored) {
    double wanted =
        anchored.stream()
            .mapToDouble(part -> part.places.of(part.anchors.vertices()).spread())
            .sum();
    double actual = anchored.stream().mapToDouble(part -> part.anchors.given().spread()).sum();
    if (actual < 1e-18) {
      // No island has two positions, so only the room between islands tells the scale.
      Places all = given.of(IntStream.range(0, graph.size()).filter(this::isGiven).toArray());
      wanted = GAP * GAP * all.size() * graph.size();
      actual = all.spread();
    }
    return actual < 1e-18 ? 1 : Math.sqrt(wanted / actual);
  }

  /** Sets the largest part down, if none is anchored, and the others in columns on its right. */
  private static void pack(List<Places> free, Optional<Rectangle2D> anchored) {
    if (free.isEmpty()) {
      return;
    }
    Rectangle2D main = anchored.orElseGet(free.get(0)::bounds);
    double area =
        free.stream()
            .map(Places::bounds)
            .mapToDouble(box -> (box.getWidth() + GAP) * (box.getHeight() + GAP))
            .sum();
    double height = Math.max(main.getHeight(), Math.sqrt(area / 2) - GAP);
    double left = main.getMaxX() + GAP;
    double right = left;
    double used = 0;
    for (Places part : free.subList(anchored.isPresent() ? 0 : 1, free.size())) {
      Rectangle2D box = part.bounds();
      if (used > 0 && used + box.getHeight() > height) {
        left = right;
        used = 0;
      }
      part.move(left - box.getMinX(), main.getMaxY() - used - box.getMaxY());
      used += box.getHeight() + GAP;
      right = Math.max(right, left + box.getWidth() + GAP);
    }
  }
}
