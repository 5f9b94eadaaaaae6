package org.merit.dispatch.curves;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Interval;
import org.merit.dispatch.Limit;
import org.merit.dispatch.Unit;
import org.merit.dispatch.UnitMargin;

/**
 * Where a unit stands, and what a small move either way costs.
 *
 * @param delivery MW delivered for each further MW generated
 */
public record OperatingPoint(
    Unit unit,
    double outputMw,
    double delivery,
    Limit floor,
    Limit ceiling,
    double below,
    double above) {

  /** Returns where a unit stands in its first period. */
  public static OperatingPoint of(Unit unit, double givenMw, double incrementalLoss) {
    double nearMw = nearMw(unit);
    double output = snapped(unit, givenMw, nearMw);
    Limit floor = Limit.below(unit, output);
    Limit ceiling = Limit.above(unit, output);
    double below = slope(unit.curve(), output, -nearMw);
    double above = slope(unit.curve(), output, nearMw);
    // The curve says nothing beyond the unit's own limits, so the inner side stands for both.
    below = floor == Limit.MINIMUM && Double.isFinite(above) ? above : below;
    above = ceiling == Limit.MAXIMUM && Double.isFinite(below) ? below : above;
    return new OperatingPoint(unit, output, 1 - incrementalLoss, floor, ceiling, below, above);
  }

  /**
   * Returns how near to a limit or a kink an output counts as on it. Printed schedules are rounded,
   * and searches stop just short.
   */
  public static double nearMw(Unit unit) {
    return Math.max(Audit.TOLERANCE_MW, Math.min(1e-3, 1e-5 * (unit.maxMw() - unit.minMw())));
  }

  /** Returns how near to a limit a figure of the whole system counts as on it. */
  public static double nearMw(DispatchProblem problem) {
    double widest = 0;
    for (Unit unit : problem.units()) {
      widest = Math.max(widest, nearMw(unit));
    }
    return widest;
  }

  private static double snapped(Unit unit, double outputMw, double nearMw) {
    double nearest = outputMw;
    double least = Double.POSITIVE_INFINITY;
    for (Interval range : unit.allowed()) {
      double inside = range.clamp(outputMw);
      double away = Math.abs(inside - outputMw);
      if (away < least) {
        least = away;
        double edge =
            inside - range.fromMw() < range.toMw() - inside ? range.fromMw() : range.toMw();
        nearest = Math.abs(edge - inside) <= nearMw ? edge : inside;
      }
    }
    return nearest;
  }

  private static double slope(CostCurve curve, double outputMw, double stepMw) {
    CostSegment here = curve.segmentAt(outputMw);
    CostSegment there = curve.segmentAt(outputMw + stepMw);
    double slope = there.slope(outputMw, outputMw + stepMw);
    double kink = Math.abs((slope - here.slope(outputMw, outputMw)) * stepMw);
    double cost = here.cost(outputMw);
    boolean jumps = there.cost(outputMw) - cost > 2 * kink + 1e-9 * (1 + Math.abs(cost));
    return jumps ? Math.copySign(Double.POSITIVE_INFINITY, stepMw) : slope;
  }

  /** Returns what this unit asks for delivering one more MW; infinite if it cannot. */
  public double nextPrice() {
    if (delivery > 0 && ceiling == Limit.NONE) {
      return above / delivery;
    }
    return delivery < 0 && floor == Limit.NONE ? below / delivery : Double.POSITIVE_INFINITY;
  }

  /** Returns what this unit saves by delivering one MW less; minus infinity if it cannot. */
  public double lastPrice() {
    if (delivery > 0 && floor == Limit.NONE) {
      return below / delivery;
    }
    return delivery < 0 && ceiling == Limit.NONE ? above / delivery : Double.NEGATIVE_INFINITY;
  }

  /** Returns the figures of a dispatch that has no price. */
  public UnitMargin unpriced() {
    return new UnitMargin(
        below, above, 1 / delivery, Limit.binding(unit, outputMw), OptionalDouble.empty());
  }

  /** Returns the figures, given what the fleet's last MW saves and its next MW costs. */
  public UnitMargin priced(double last, double next) {
    Limit limit = Limit.binding(unit, outputMw);
    if (limit == Limit.NONE || limit == Limit.OUT_OF_SERVICE || limit == Limit.OFF) {
      return unpriced();
    }
    double rising =
        saving(
            ceiling,
            delivery * (delivery > 0 ? last : next) - above,
            unit.maxMw(),
            unit.ramp().ceilingMw(),
            true);
    double falling =
        saving(
            floor,
            below - delivery * (delivery > 0 ? next : last),
            unit.minMw(),
            unit.ramp().floorMw(),
            false);
    Limit dearest = limit != Limit.FIXED && falling > rising ? floor : limit;
    return new UnitMargin(
        below, above, 1 / delivery, dearest, OptionalDouble.of(Math.max(rising, falling)));
  }

  /** Easing one limit saves nothing if another holds the unit at the same output. */
  private double saving(
      Limit limit, double gain, double capacityMw, double rampMw, boolean rising) {
    Stream<Double> edges = unit.zones().stream().map(zone -> rising ? zone.fromMw() : zone.toMw());
    long holding =
        Stream.concat(
                Stream.of(
                    capacityMw,
                    rampMw,
                    rising ? unit.availableMw(0) : unit.requiredMw(0),
                    limit == Limit.SWITCHING ? outputMw : Double.NaN),
                edges)
            .filter(mw -> Math.abs(mw - outputMw) <= Audit.TOLERANCE_MW)
            .count();
    return limit != Limit.NONE && holding == 1 && gain > 0 ? gain : 0;
  }
}
