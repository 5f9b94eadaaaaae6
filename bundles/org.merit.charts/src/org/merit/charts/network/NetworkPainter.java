package org.merit.charts.network;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.batik.svggen.SVGGraphics2D;
import org.merit.charts.KindColours;
import org.merit.charts.Look;
import org.merit.charts.Theme;
import org.merit.dispatch.Audit;

/**
 * Draws a scene's lines and buses. Things that look alike are one path, which keeps an SVG small.
 */
record NetworkPainter(NetworkState state, Scene scene, Symbols symbols) {
  /** With fewer pixels between buses, arrows and loads would only blur the picture. */
  private static final double DETAILED = 17;

  private static final double ARROW_ROOM = 10;

  /** Draws a glow under the selected spans and buses. */
  void glow(List<Integer> spans, List<Integer> buses) {
    Theme theme = symbols.theme();
    Color colour = theme.tint(theme.colour(0), 0.5);
    for (int span : spans) {
      symbols.stroke(
          ways(List.of(span)),
          colour,
          Symbols.solid(Symbols.width(state.loading(span), scene.weight()) + 9));
    }
    buses.forEach(
        bus ->
            symbols.fill(Symbols.bus(scene.bus(bus), 1.3 * scene.radius() + 7, false), colour, 0));
  }

  /** Draws a ring over the selected buses and spans, which finds them in a crowd. */
  void ring(List<Integer> spans, List<Integer> buses) {
    Stream.concat(
            buses.stream().map(scene::bus),
            spans.stream()
                .filter(span -> scene.length(span) < 30)
                .map(span -> scene.along(span, 0.5)))
        .forEach(
            at ->
                symbols.stroke(
                    Symbols.bus(at, 1.3 * scene.radius() + 8, false),
                    symbols.theme().colour(0),
                    Symbols.solid(2.5f)));
  }

  void paint() {
    Map<Loading, List<Integer>> spans =
        IntStream.range(0, state.spans())
            .filter(scene::showsSpan)
            .boxed()
            .collect(Collectors.groupingBy(state::loading, TreeMap::new, Collectors.toList()));
    List<Integer> buses =
        IntStream.range(0, state.buses()).filter(scene::showsBus).boxed().toList();
    // In a crowd the buses would hide the critical lines, which matter most.
    boolean crowded = scene.spacing() < DETAILED;
    spans.forEach(
        (loading, all) -> {
          if (!crowded || !loading.isCritical()) {
            spans(loading, all);
          }
        });
    if (!crowded) {
      marks(buses, bus -> state.loadMw(bus) > 0, 0.8 * scene.radius(), symbols.loadColour());
    }
    buses(buses);
    stores(buses);
    marks(buses, bus -> state.shedMw(bus) > 0, Math.max(8, 1.4 * scene.radius()), Look.ALARM);
    for (Loading loading : List.of(Loading.BINDING, Loading.OVERLOADED)) {
      List<Integer> all = spans.getOrDefault(loading, List.of());
      if (crowded) {
        spans(loading, all);
      }
      all.forEach(span -> symbols.badge(scene.along(span, 0.5), loading));
    }
  }

  private void spans(Loading loading, List<Integer> all) {
    all.stream()
        .collect(Collectors.partitioningBy(state::isLink))
        .forEach(
            (links, some) ->
                batches(some)
                    .forEach(batch -> symbols.spans(ways(batch), loading, links, scene.weight())));
    double size = 2 + 0.5 * scene.weight() + Symbols.width(loading, scene.weight());
    for (List<Integer> batch : batches(all.stream().filter(this::hasArrow).toList())) {
      Path2D arrows = new Path2D.Double();
      for (int span : batch) {
        Point2D at = scene.along(span, 0.5);
        double angle = scene.angle(span) + (state.flowMw(span) < 0 ? Math.PI : 0);
        // A critical line's badge is in its middle, so the arrow comes after that.
        double ahead = loading.isCritical() ? Symbols.BADGE + size - 1 : 0;
        arrows.append(
            Symbols.triangle(
                at.getX() + ahead * Math.cos(angle),
                at.getY() + ahead * Math.sin(angle),
                angle,
                size,
                0.9 * size),
            false);
      }
      symbols.fill(arrows, symbols.colour(loading), loading.isCritical() ? 1 : 0);
    }
  }

  private boolean hasArrow(int span) {
    boolean critical = state.loading(span).isCritical();
    return Math.abs(state.flowMw(span)) > Audit.TOLERANCE_MW
        && (critical || scene.spacing() >= DETAILED)
        && scene.length(span) > 2 * scene.radius() + (critical ? 2.4 : 1) * ARROW_ROOM;
  }

  private void buses(List<Integer> buses) {
    PriceScale scale = PriceScale.of(state.prices());
    double[] prices = state.prices();
    Map<Color, List<Integer>> alike = new LinkedHashMap<>();
    buses.stream()
        .sorted(
            Comparator.<Integer, Boolean>comparing(bus -> scale.isOutlier(prices[bus]))
                .thenComparingDouble(bus -> prices[bus]))
        .forEach(
            bus ->
                alike
                    .computeIfAbsent(
                        scale.colour(prices[bus]).orElseGet(symbols::plain),
                        colour -> new ArrayList<>())
                    .add(bus));
    alike.forEach(
        (colour, all) -> {
          boolean outlier = scale.isOutlier(prices[all.get(0)]);
          boolean edged = outlier || colour.equals(symbols.plain()) || scene.spacing() >= DETAILED;
          for (List<Integer> batch : batches(all)) {
            Path2D shapes = new Path2D.Double();
            batch.forEach(
                bus ->
                    shapes.append(
                        Symbols.bus(
                            scene.bus(bus),
                            scene.radius() + (outlier ? 1 : 0),
                            !state.unitsAt(bus).isEmpty()),
                        false));
            symbols.fill(shapes, colour, edged ? 0.9 * scene.weight() : 0);
          }
        });
  }

  private void marks(List<Integer> buses, IntPredicate has, double size, Color colour) {
    for (List<Integer> batch : batches(buses.stream().filter(has::test).toList())) {
      Path2D shapes = new Path2D.Double();
      batch.forEach(
          bus -> shapes.append(Symbols.load(scene.bus(bus), scene.radius(), size), false));
      symbols.fill(shapes, colour, 0);
    }
  }

  private void stores(List<Integer> buses) {
    for (List<Integer> batch :
        batches(buses.stream().filter(bus -> !state.storesAt(bus).isEmpty()).toList())) {
      Path2D shapes = new Path2D.Double();
      batch.forEach(
          bus ->
              shapes.append(
                  Symbols.store(scene.bus(bus), scene.radius(), Math.max(4, scene.radius())),
                  false));
      symbols.fill(shapes, KindColours.ofStores(symbols.theme()), 0.7 * scene.weight());
    }
  }

  private Shape ways(List<Integer> spans) {
    Path2D path = new Path2D.Double();
    spans.forEach(span -> scene.trace(span, path));
    return path;
  }

  /** A screen fills many small shapes much faster than one that is spread all over it. */
  private List<List<Integer>> batches(List<Integer> all) {
    if (symbols.graphics() instanceof SVGGraphics2D) {
      return all.isEmpty() ? List.of() : List.of(all);
    }
    return all.stream().map(List::of).toList();
  }
}
