package org.merit.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A generating unit. Start from {@link #of} and add to it with the {@code with} methods. Where a
 * figure may change from period to period, the method that takes no period gives the first's.
 */
public final class Unit {
  private static final CostCurve NO_COST = CostCurve.quadratic(0, 0, 0);

  /** The figures that stay as they are through all periods. */
  private record Plant(
      String name,
      String kind,
      Interval limits,
      CostCurve curve,
      double reserveMaxMw,
      boolean inService,
      Optional<Commitment> commitment) {
    Plant with(String label, double reserveMw, Optional<Commitment> rule) {
      return new Plant(name, label, limits, curve, reserveMw, inService, rule);
    }
  }

  private final Plant plant;
  private final UnitSeries profile;
  private final RampLimits ramp;

  /** The length of the period that the ramp limits are for. */
  private final double hours;

  private final List<ProhibitedZone> zones;
  private final CostCurve firstCurve;
  private final List<Interval> allowed;

  private Unit(
      Plant plant, UnitSeries profile, RampLimits ramp, double hours, List<ProhibitedZone> zones) {
    this.plant = plant;
    this.profile = plant.inService ? profile : UnitSeries.NONE;
    // Ramps bind only between periods in which the unit is on.
    boolean runsOn = isOn(0) && (plant.commitment.isEmpty() || plant.commitment.get().wasOn());
    this.ramp = runsOn ? ramp : forgetting(ramp);
    this.hours = hours;
    this.zones = zones;
    firstCurve = isOn(0) ? plant.curve.plus(costAdder(0)) : NO_COST;
    allowed =
        isOn(0)
            ? outsideZones(
                Math.max(minMw(0), this.ramp.floorMw()), Math.min(maxMw(0), this.ramp.ceilingMw()))
            : List.of(new Interval(0, 0));
  }

  /** Returns a unit in service, without ramp limits or zones. The minimum may be negative. */
  public static Unit of(String name, double minMw, double maxMw, CostCurve curve) {
    if (!Double.isFinite(minMw + maxMw) || !curve.covers(minMw, maxMw)) {
      throw new IllegalArgumentException(
          name + " needs finite limits, and a cost for every output between them");
    }
    Plant plant =
        new Plant(
            name,
            "",
            new Interval(minMw, maxMw),
            curve,
            Double.POSITIVE_INFINITY,
            true,
            Optional.empty());
    return new Unit(plant, UnitSeries.NONE, RampLimits.NONE, 1, List.of());
  }

  /**
   * Returns this unit with other ramp limits. A new unit's are MW an hour. A problem rescales its
   * units' limits to its periods, so those of a unit taken from a problem are MW a period.
   */
  public Unit withRamp(RampLimits limit) {
    return new Unit(plant, profile, limit, hours, zones);
  }

  /** Returns this unit with the given zones, which may overlap and come in any order. */
  public Unit withZones(List<ProhibitedZone> prohibited) {
    List<ProhibitedZone> sorted =
        prohibited.stream().sorted(Comparator.comparingDouble(ProhibitedZone::fromMw)).toList();
    return new Unit(plant, profile, ramp, hours, sorted);
  }

  /** Returns this unit with a label such as "coal", which affects no figure. */
  public Unit withKind(String label) {
    return with(plant.with(label, reserveMaxMw(), commitment()));
  }

  /** Returns this unit with a limit on the reserve that it may hold. */
  public Unit withReserveMax(double mw) {
    if (!(mw >= 0)) {
      throw new IllegalArgumentException(name() + " cannot hold a negative reserve");
    }
    return with(plant.with(kind(), mw, commitment()));
  }

  /**
   * Returns this unit as one that may be switched off. If it was off, it has no previous output.
   */
  public Unit withCommitment(Commitment rule) {
    return inService() ? with(plant.with(kind(), reserveMaxMw(), Optional.of(rule))) : this;
  }

  /** Returns this unit with the most output in each period; its maximum still holds. */
  public Unit withAvailable(Series mw) {
    return with(new UnitSeries(profile.required(), mw, profile.adder(), profile.held()));
  }

  /** Returns this unit with the least output in each period; its minimum still holds. */
  public Unit withRequired(Series mw) {
    return with(new UnitSeries(mw, profile.available(), profile.adder(), profile.held()));
  }

  /** Returns this unit with $/MWh added to its cost in each period. */
  public Unit withCostAdder(Series price) {
    return with(new UnitSeries(profile.required(), profile.available(), price, profile.held()));
  }

  /** Returns this unit with no ramp limit, availability or adder: what holds in every period. */
  public Unit timeless() {
    return new Unit(plant, UnitSeries.NONE, RampLimits.NONE, hours, zones);
  }

  /** Returns this unit switched off: it keeps its place in a schedule, at 0 MW and no cost. */
  public Unit outOfService() {
    Plant off = new Plant(name(), kind(), new Interval(0, 0), NO_COST, 0, false, Optional.empty());
    return new Unit(off, UnitSeries.NONE, RampLimits.NONE, hours, List.of());
  }

  /** Returns the unit whose first period is the given one. Only period 0 has a previous output. */
  public Unit inPeriod(int period) {
    return part(period, period + 1);
  }

  /** Tells whether its limits or its cost are listed period by period. */
  public boolean variesByPeriod() {
    return profile.isListed();
  }

  public String name() {
    return plant.name;
  }

  /** Returns a label such as "coal"; empty if it has none. */
  public String kind() {
    return plant.kind;
  }

  /** Returns its own minimum, whatever is required of it. */
  public double minMw() {
    return plant.limits.fromMw();
  }

  /** Returns its own maximum, whatever is available. */
  public double maxMw() {
    return plant.limits.toMw();
  }

  /** Returns the higher of its minimum and what a period requires of it. */
  public double minMw(int period) {
    return isOn(period) ? Math.max(minMw(), requiredMw(period)) : 0;
  }

  /** Returns the lower of its maximum and what is available in a period. */
  public double maxMw(int period) {
    return isOn(period)
        ? Math.min(Math.min(maxMw(), availableMw(period)), profile.held().at(period))
        : 0;
  }

  /** Returns its rules for starting and stopping; without them it is always on. */
  public Optional<Commitment> commitment() {
    return plant.commitment;
  }

  /** Tells whether it cannot be off in a period. */
  public boolean mustRun(int period) {
    return commitment().isEmpty() || commitment().get().mustRun() || requiredMw(period) > 0;
  }

  /** Returns false only where a {@link DispatchProblem#held} commitment has it off. */
  public boolean isOn(int period) {
    return profile.held().at(period) != UnitSeries.OFF;
  }

  /** Returns what a period requires of it; minus infinity if nothing. */
  public double requiredMw(int period) {
    return profile.required().at(period);
  }

  /** Returns what is available in a period; infinite if there is no such limit. */
  public double availableMw(int period) {
    return profile.available().at(period);
  }

  /** Returns the $/MWh added to its cost in a period. */
  public double costAdder(int period) {
    return profile.adder().at(period);
  }

  /** Returns the most reserve that it may hold; infinite if there is no such limit. */
  public double reserveMaxMw() {
    return plant.reserveMaxMw;
  }

  /** Returns the cost in the first period, with that period's adder. */
  public CostCurve curve() {
    return firstCurve;
  }

  public RampLimits ramp() {
    return ramp;
  }

  /** Returns the zones, ordered by where they start. */
  public List<ProhibitedZone> zones() {
    return zones;
  }

  public boolean inService() {
    return plant.inService;
  }

  /** Returns the cost in $/h. */
  public double cost(double outputMw) {
    return cost(0, outputMw);
  }

  /** Returns the cost in $/h in a period, with its adder. */
  public double cost(int period, double outputMw) {
    return isOn(period) ? plant.curve.at(outputMw) + costAdder(period) * outputMw : 0;
  }

  /**
   * Returns the outputs that limits, availability, ramp and zones leave in the first period, in
   * rising order. The list is empty if they leave none. Being off is not among them.
   */
  public List<Interval> allowed() {
    return allowed;
  }

  /** Returns the range from the lowest allowed output to the highest; there must be one. */
  public Interval window() {
    return new Interval(allowed.get(0).fromMw(), allowed.get(allowed.size() - 1).toMw());
  }

  Unit part(int from, int to) {
    boolean forgets = from > 0 && ramp.previousMw().isPresent();
    if (!forgets && !variesByPeriod()) {
      return this;
    }
    return new Unit(plant, profile.part(from, to), forgets ? forgetting(ramp) : ramp, hours, zones);
  }

  /**
   * Returns this unit, the one at an index, without the choice of when to run that a schedule made.
   */
  Unit held(int index, Schedule schedule) {
    double[] ceilings = new double[schedule.periods()];
    Arrays.setAll(
        ceilings,
        period ->
            Switching.isOn(this, index, schedule, period)
                ? Switching.ceilingMw(this, index, schedule, period)
                : UnitSeries.OFF);
    UnitSeries fixed =
        new UnitSeries(
            profile.required(), profile.available(), profile.adder(), Series.ofPeriods(ceilings));
    return commitment().isEmpty()
        ? this
        : new Unit(plant.with(kind(), reserveMaxMw(), Optional.empty()), fixed, ramp, hours, zones);
  }

  private static RampLimits forgetting(RampLimits ramp) {
    return new RampLimits(OptionalDouble.empty(), ramp.upMw(), ramp.downMw());
  }

  /** Returns this unit for a problem's periods, with its ramp limits rescaled to their length. */
  Unit over(Periods periods) {
    if (variesByPeriod()) {
      profile.requireFits(periods.count(), name());
    }
    if (periods.hours() == hours) {
      return this;
    }
    double ratio = periods.hours() / hours;
    RampLimits scaled =
        new RampLimits(ramp.previousMw(), ratio * ramp.upMw(), ratio * ramp.downMw());
    return new Unit(plant, profile, scaled, periods.hours(), zones);
  }

  /** Adds what a solver must honour of this unit, but for its ramps. */
  void addFeatures(Set<Feature> features) {
    features.addAll(firstCurve.features());
    if (!zones.isEmpty()) {
      features.add(Feature.PROHIBITED_ZONES);
    }
    profile.addFeatures(features);
  }

  private Unit with(Plant other) {
    return new Unit(other, profile, ramp, hours, zones);
  }

  private Unit with(UnitSeries other) {
    return new Unit(plant, other, ramp, hours, zones);
  }

  /** Returns the parts of a range that no zone prohibits. */
  List<Interval> outsideZones(double fromMw, double toMw) {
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
    return name()
        + " "
        + plant.limits
        + " "
        + plant.curve
        + " "
        + ramp
        + " "
        + zones
        + (profile == UnitSeries.NONE ? "" : " " + profile)
        + commitment().map(rule -> " " + rule).orElse("");
  }
}
