package org.merit.solver.exact.internal.lambda;

import org.merit.dispatch.CostSegment;
import org.merit.dispatch.Interval;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.Unit;

/** The output at which a unit with a convex cost earns most from a price. */
final class SupplyCurve {
  private final Interval window;
  private final CostSegment[] segments;

  SupplyCurve(Unit unit) {
    Interval range = unit.window();
    window = range;
    segments =
        unit.curve().segments().stream()
            .filter(each -> range.clamp(each.fromMw()) < range.clamp(each.toMw()))
            .toArray(CostSegment[]::new);
  }

  /** Returns the lowest output that minimises {@code cost(P) - price P + bend P^2}. */
  double outputMw(double price, double bend) {
    for (CostSegment segment : segments) {
      Polynomial cost = segment.polynomial();
      double from = window.clamp(segment.fromMw());
      double to = window.clamp(segment.toMw());
      double shortOfPrice = price - cost.slope(from) - 2 * bend * from;
      if (shortOfPrice <= 0) {
        return from;
      }
      if (cost.slope(to) + 2 * bend * to > price) {
        // The quadratic's root, in the form that survives a cubic term of 0.
        double rise = Math.max(0, cost.curvature(from) + 2 * bend);
        double root = Math.sqrt(Math.max(0, rise * rise + 12 * cost.cubic() * shortOfPrice));
        return Math.min(to, from + 2 * shortOfPrice / (rise + root));
      }
    }
    return window.toMw();
  }
}
