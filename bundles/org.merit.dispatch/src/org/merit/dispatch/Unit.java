package org.merit.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A generating unit. Start from {@link #of} and add to it with the {@code with} methods. */
public final class Unit {
  private final String name;
  private final Interval limits;
  private final CostCurve curve;
  private final RampLimits ramp;
  private final List<ProhibitedZone> zones;
  private final boolean inService;
  private final List<Interval> allowed;

  private Unit(
      String name,
      Interval limits,
      CostCurve curve,
      RampLimits ramp,
      List<ProhibitedZone> zones,
      boolean inService) {
    this.name = name;
    this.limits = limits;
    this.curve = curve;
    this.ramp = ramp;
    this.zones = zones;
    this.inService = inService;
    allowed =
        outsideZones(
            Math.max(limits.fromMw(), ramp.floorMw()), Math.min(limits.toMw(), ramp.ceilingMw()));
  }

  /** Returns a unit in service, without ramp limits or zones. The minimum may be negative. */
  public static Unit of(String name, double minMw, double maxMw, CostCurve curve) {
    if (!Double.isFinite(minMw + maxMw) || !curve.covers(minMw, maxMw)) {
      throw new IllegalArgumentException(
          name + " needs finite limits, and a cost for every output between them");
    }
    return new Unit(name, new Interval(minMw, maxMw), curve, RampLimits.NONE, List.of(), true);
  }

  public Unit withRamp(RampLimits limit) {
    return new Unit(name, limits, curve, limit, zones, inService);
  }

  /** Returns this unit with the given zones, which may overlap and come in any order. */
  public Unit withZones(List<ProhibitedZone> prohibited) {
    List<ProhibitedZone> sorted =
        prohibited.stream().sorted(Comparator.comparingDouble(ProhibitedZone::fromMw)).toList();
    return new Unit(name, limits, curve, ramp, sorted, inService);
  }

  /** Returns this unit switched off: it keeps its place in a schedule, at 0 MW and no cost. */
  public Unit outOfService() {
    return new Unit(
        name, new Interval(0, 0), CostCurve.quadratic(0, 0, 0), RampLimits.NONE, List.of(), false);
  }

  public String name() {
    return name;
  }

  public double minMw() {
    return limits.fromMw();
  }

  public double maxMw() {
    return limits.toMw();
  }

  public CostCurve curve() {
    return curve;
  }

  public RampLimits ramp() {
    return ramp;
  }

  /** Returns the zones, ordered by where they start. */
  public List<ProhibitedZone> zones() {
    return zones;
  }

  public boolean inService() {
    return inService;
  }

  /** Returns the cost in $/h. */
  public double cost(double outputMw) {
    return curve.at(outputMw);
  }

  /**
   * Returns the outputs that limits, ramp and zones leave in the first period, in rising order. The
   * list is empty if they leave none.
   */
  public List<Interval> allowed() {
    return allowed;
  }

  /** Returns the range from the lowest allowed output to the highest; there must be one. */
  public Interval window() {
    return new Interval(allowed.get(0).fromMw(), allowed.get(allowed.size() - 1).toMw());
  }

  private List<Interval> outsideZones(double fromMw, double toMw) {
    // p0 + ramp can miss a limit that it meets on paper by a rounding error.
    double slack = 4 * Math.ulp(Math.max(Math.abs(fromMw), Math.abs(toMw)));
    List<Interval> ranges = new ArrayList<>();
    double start = fromMw;
    for (ProhibitedZone zone : zones) {
      if (zone.toMw() > start && zone.fromMw() < toMw) {
        if (zone.fromMw() >= start - slack) {
          ranges.add(new Interval(Math.min(start, zone.fromMw()), zone.fromMw()));
        }
        start = zone.toMw();
      }
    }
    if (start <= toMw + slack) {
      ranges.add(new Interval(start, Math.max(start, toMw)));
    }
    return List.copyOf(ranges);
  }

  @Override
  public String toString() {
    return name + " " + limits + " " + curve + " " + ramp + " " + zones;
  }
}
