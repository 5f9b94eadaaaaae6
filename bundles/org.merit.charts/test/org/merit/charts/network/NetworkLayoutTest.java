package org.merit.charts.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.Series;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Network;

class NetworkLayoutTest {
  @Test
  void aLatticeInShuffledOrderIsDrawnWithHardlyACrossing() {
    int side = 20;
    List<Integer> order = new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
    Collections.shuffle(order, new Random(7));
    List<Line> lines = new ArrayList<>();
    for (int k = 0; k < side * side; k++) {
      if (k % side > 0) {
        lines.add(line(order.get(k - 1), order.get(k)));
      }
      if (k >= side) {
        lines.add(line(order.get(k - side), order.get(k)));
      }
    }
    Places places = new Arrangement(Network.of(buses(side * side), lines, List.of())).places();
    long crossings =
        lines.stream()
                .mapToLong(one -> lines.stream().filter(other -> cross(places, one, other)).count())
                .sum()
            / 2;
    // A lattice can be drawn with none, and a random placing has about 65,000.
    assertTrue(crossings < 20, crossings + " crossings");
  }

  @Test
  void aLayoutIsRepeatableAndIsKeptWhileOnlyLimitsChange() {
    Network ring = Network.of(buses(9), ring(0, 9), List.of());
    assertArrayEquals(new Arrangement(ring).places().x(), new Arrangement(ring).places().x());
    List<Line> stronger =
        ring.lines().stream().map(each -> Line.of("other", each.from(), each.to(), 1, 5)).toList();
    assertTrue(
        NetworkLayout.of(ring) == NetworkLayout.of(Network.of(buses(9), stronger, List.of())));
  }

  @Test
  void islandsLieApart() {
    List<Line> lines = new ArrayList<>(ring(0, 6));
    lines.addAll(ring(6, 5));
    Places places = new Arrangement(Network.of(buses(13), lines, List.of())).places();
    Rectangle2D first = places.of(IntStream.range(0, 6).toArray()).bounds();
    assertFalse(first.intersects(places.of(IntStream.range(6, 11).toArray()).bounds()));
    for (int lone : new int[] {11, 12}) {
      assertTrue(IntStream.range(0, lone).allMatch(other -> places.distance(lone, other) > 1));
    }
  }

  @Test
  void givenPositionsKeepTheirProportionsAndTheOtherBusesFitBetween() {
    List<Bus> buses = new ArrayList<>(buses(6));
    buses.set(0, at(5e200, 0));
    buses.set(2, at(8e200, 0));
    buses.set(4, at(5e200, 4e200));
    NetworkLayout layout = NetworkLayout.of(Network.of(buses, ring(0, 6), List.of()));
    double three = layout.x(2) - layout.x(0);
    assertTrue(three > 0);
    assertEquals(layout.y(0), layout.y(2), 1e-12);
    assertEquals(layout.x(0), layout.x(4), 1e-12);
    assertEquals(4.0 / 3, (layout.y(4) - layout.y(0)) / three, 1e-9);
    assertTrue(layout.x(0) < layout.x(1) && layout.x(1) < layout.x(2));
  }

  @Test
  void busesOnOnePositionAndParallelLinesAreDrawnApart() {
    List<Bus> buses = List.of(at(1, 1), at(1, 1), at(2, 1), Bus.of("free", 0));
    List<Line> lines = List.of(line(0, 2), line(2, 0), line(0, 1), line(1, 3));
    Scene scene =
        new Scene(
            NetworkState.of(Network.of(buses, lines, List.of()), List.of(), List.of()),
            Camera.WHOLE,
            new Rectangle2D.Double(0, 0, 600, 400));
    assertTrue(scene.bus(0).distance(scene.bus(1)) > 2 * scene.radius());
    assertTrue(scene.along(0, 0.5).distance(scene.along(1, 0.5)) > 5);
  }

  private static boolean cross(Places at, Line one, Line other) {
    return Stream.of(one.from(), one.to(), other.from(), other.to()).distinct().count() == 4
        && way(at, one).intersectsLine(way(at, other));
  }

  private static Line2D way(Places at, Line line) {
    return new Line2D.Double(
        at.x()[line.from()], at.y()[line.from()], at.x()[line.to()], at.y()[line.to()]);
  }

  private static Bus at(double x, double y) {
    return new Bus("placed", Series.of(0), 0, Optional.of(new Bus.Position(x, y)));
  }

  private static List<Bus> buses(int count) {
    return IntStream.range(0, count).mapToObj(k -> Bus.of("B" + k, 0)).toList();
  }

  private static List<Line> ring(int first, int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> line(first + k, first + (k + 1) % count))
        .toList();
  }

  private static Line line(int from, int to) {
    return Line.of(from + "-" + to, from, to, 0.1, 100);
  }
}
