package org.merit.charts.network;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Lays out a connected graph, the same way every time. */
final class FreeLayout {
  private static final int COARSEST = 2;

  /** A graph of up to so many vertices is laid out several times, and the clearest is kept. */
  private static final int MOST_RETRIED = 150;

  private static final int TRIES = 4;

  /** Vertices times steps at one level, which bounds the time that a huge grid takes. */
  private static final int MOST_MOVES = 80_000;

  private final Random random = new Random(1);

  /** How many graphs of this size the whole network would make. They share the time allowed. */
  private final int peers;

  private FreeLayout(int peers) {
    this.peers = peers;
  }

  /** Returns the layout of one part of a network that has so many vertices in all. */
  static Places of(BusGraph graph, int inAll) {
    Places places = new FreeLayout(inAll / graph.size()).place(graph);
    places.level();
    return places;
  }

  static int steps(int vertices) {
    return Math.max(3, Math.min(60, MOST_MOVES / vertices));
  }

  private Places place(BusGraph graph) {
    if (graph.size() <= COARSEST) {
      return new Places(
          IntStream.range(0, graph.size()).asDoubleStream().toArray(), new double[graph.size()]);
    }
    Coarsening coarsening = Coarsening.of(graph, random);
    Places coarse = place(coarsening.coarse());
    int tries = peers * graph.size() <= MOST_RETRIED ? TRIES : 1;
    Places best = relaxed(graph, coarsening.refine(graph, coarse), 1);
    for (int k = 1; k < tries && crossings(graph, best) > 0; k++) {
      Places other = relaxed(graph, coarsening.refine(graph, coarse), 1 + 2 * k);
      best = crossings(graph, other) < crossings(graph, best) ? other : best;
    }
    return best;
  }

  private Places relaxed(BusGraph graph, Places start, double heat) {
    Springs.relax(graph, start, vertex -> false, steps(peers * graph.size()), heat, random);
    return start;
  }

  private static int crossings(BusGraph graph, Places places) {
    List<int[]> edges = graph.edges();
    int count = 0;
    // A dense graph crosses itself anyway, and counting would take long.
    for (int k = 0;
        k < edges.size() && edges.size() <= 4 * Math.max(graph.size(), MOST_RETRIED);
        k++) {
      for (int[] other : edges.subList(0, k)) {
        count += cross(edges.get(k), other, places) ? 1 : 0;
      }
    }
    return count;
  }

  private static boolean cross(int[] one, int[] other, Places at) {
    boolean meet =
        one[0] == other[0] || one[0] == other[1] || one[1] == other[0] || one[1] == other[1];
    double[] x = at.x();
    double[] y = at.y();
    return !meet
        && Line2D.linesIntersect(
            x[one[0]],
            y[one[0]],
            x[one[1]],
            y[one[1]],
            x[other[0]],
            y[other[0]],
            x[other[1]],
            y[other[1]]);
  }
}
