package org.merit.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.constraints.Balance;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.constraints.OutputLimits;
import org.merit.dispatch.constraints.Ramps;
import org.merit.dispatch.constraints.Zones;
import org.merit.dispatch.network.Network;

/** Units, their losses, other constraints, and a demand to share at least cost. Immutable. */
public final class DispatchProblem {
  /** What every problem has. Their figures are those of the units and the demand. */
  private static final List<Constraint> BASIC =
      List.of(new Balance(), new OutputLimits(), new Ramps(), new Zones());

  private final String name;
  private final List<Unit> units;
  private final KronLosses losses;
  private final double[] demandsMw;
  private final Periods horizon;
  private final List<Constraint> constraints;
  private final Optional<Network> network;
  private final List<Quantity> quantities;
  private final Set<Feature> features;

  /** Kept once known, since a large B matrix takes most of a second. Empty text for none. */
  private volatile @Nullable String nonConvexity;

  private DispatchProblem(
      String name,
      List<Unit> units,
      KronLosses losses,
      double[] demandsMw,
      Periods horizon,
      List<Constraint> constraints) {
    if (units.isEmpty() || (losses.isPresent() && losses.size() != units.size())) {
      throw new IllegalArgumentException(
          "A problem needs units, and loss coefficients for all of them or none");
    }
    if (demandsMw.length == 0 || !Arrays.stream(demandsMw).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("A problem needs a finite demand");
    }
    List<Unit> fitted = new ArrayList<>();
    for (Unit unit : units) {
      fitted.add(unit.over(horizon));
    }
    Set<Quantity> series = EnumSet.noneOf(Quantity.class);
    this.constraints = withSwitching(constraints, units);
    for (Constraint constraint : this.constraints) {
      constraint.requireFits(demandsMw.length);
      series.addAll(constraint.quantities());
    }
    this.name = name;
    this.units = List.copyOf(fitted);
    this.losses = losses;
    this.demandsMw = demandsMw;
    this.horizon = horizon;

    network = constraint(Network.class);
    network.ifPresent(this::requireFits);
    quantities = List.copyOf(series);
    features = Collections.unmodifiableSet(Feature.of(this));
  }

  /** Returns a single-period problem without losses. */
  public static DispatchProblem of(String name, List<Unit> units, double demandMw) {
    return ofPeriods(name, units, new double[] {demandMw}, Periods.SINGLE);
  }

  /** Returns a problem without losses over a profile of hours, which the units' series must fit. */
  public static DispatchProblem ofProfile(String name, List<Unit> units, double... demandsMw) {
    return ofPeriods(
        name, units, demandsMw.clone(), Periods.SINGLE.withCount(demandsMw.length, true));
  }

  private static DispatchProblem ofPeriods(
      String name, List<Unit> units, double[] demandsMw, Periods horizon) {
    return new DispatchProblem(name, units, KronLosses.NONE, demandsMw, horizon, BASIC);
  }

  public DispatchProblem withLosses(KronLosses other) {
    return new DispatchProblem(name, units, other, demandsMw, horizon, constraints);
  }

  /** Returns the same demand, losses and constraints with other units. */
  public DispatchProblem withUnits(List<Unit> others) {
    return new DispatchProblem(name, others, losses, demandsMw, horizon, constraints);
  }

  /**
   * Returns the single-period problem of the same units at another demand. With a network that is
   * the sum of the loads, and the shunts come on top.
   *
   * @throws IllegalArgumentException if a series lists several periods; its message is for users
   */
  public DispatchProblem withDemand(double demandMw) {
    return new DispatchProblem(
        name, units, losses, withShunts(demandMw), horizon.withCount(1, false), constraints);
  }

  /**
   * Returns the problem of the same units over a load profile, one demand a period.
   *
   * @throws IllegalArgumentException if a series has another length; its message is for users
   */
  public DispatchProblem withProfile(double... hourlyMw) {
    return new DispatchProblem(
        name,
        units,
        losses,
        withShunts(hourlyMw),
        horizon.withCount(hourlyMw.length, true),
        constraints);
  }

  /** Returns this problem with another length of period. It affects a profile only. */
  public DispatchProblem withPeriodMinutes(double minutes) {
    return new DispatchProblem(
        name, units, losses, demandsMw, horizon.withMinutes(minutes), constraints);
  }

  /**
   * Returns this problem with a constraint such as {@link Reserve}, in place of any of its class.
   */
  public DispatchProblem with(Constraint added) {
    return added instanceof Network wired
        ? on(wired)
        : new DispatchProblem(name, units, losses, demandsMw, horizon, adding(added));
  }

  /** The loads are scaled to the demand so far, and the shunts come on top. */
  private DispatchProblem on(Network wired) {
    double more = wired.shuntMw() - network.map(Network::shuntMw).orElse(0.0);
    return new DispatchProblem(
        name,
        units,
        losses,
        Arrays.stream(demandsMw).map(mw -> mw + more).toArray(),
        horizon,
        adding(wired));
  }

  /** Returns this problem without the constraints that {@link #with} has added. */
  public DispatchProblem withoutAdded() {
    return new DispatchProblem(name, units, losses, demandsMw, horizon, BASIC);
  }

  /**
   * Returns the periods from {@code from} up to {@code to}, counted from 0. Nothing ties them to
   * the periods left out, so the part's optimum is a lower bound on what they cost in the whole.
   * That is not so with commitment or storage, whose first and last states stay those of the whole.
   */
  public DispatchProblem part(int from, int to) {
    return new DispatchProblem(
        name,
        units.stream().map(unit -> unit.part(from, to)).toList(),
        losses,
        Arrays.copyOfRange(demandsMw, from, to),
        horizon.part(from, to),
        constraints.stream().map(constraint -> constraint.part(from, to)).toList());
  }

  /**
   * Returns this problem with its units on and off as in a schedule, and so without commitment. Its
   * cost leaves out the starts and stops. Prices are those of this problem.
   */
  public DispatchProblem held(Schedule schedule) {
    if (!features.contains(Feature.COMMITMENT)) {
      return this;
    }
    Schedule whole = complete(schedule);
    return withUnits(
        IntStream.range(0, size()).mapToObj(i -> units.get(i).held(i, whole)).toList());
  }

  /**
   * Returns a schedule with the states that follow from it: who is on, and what the stores hold.
   */
  public Schedule complete(Schedule schedule) {
    Schedule whole = schedule;
    for (int k = BASIC.size(); k < constraints.size(); k++) {
      whole = constraints.get(k).complete(this, whole);
    }
    return whole;
  }

  public String name() {
    return name;
  }

  public List<Unit> units() {
    return units;
  }

  /** Returns the number of units. */
  public int size() {
    return units.size();
  }

  public KronLosses losses() {
    return losses;
  }

  /** Tells whether the demand was given as a list, even of one value. */
  public boolean isProfile() {
    return horizon.isProfile();
  }

  /** Returns the number and the length of the periods. */
  public Periods horizon() {
    return horizon;
  }

  /** Returns every constraint, the balance first. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the constraints that {@link #with} has added. */
  public List<Constraint> added() {
    return constraints.subList(BASIC.size(), constraints.size());
  }

  /** Returns the constraint of a class, such as {@link Reserve}, if the problem has it. */
  public <T> Optional<T> constraint(Class<T> type) {
    for (Constraint constraint : constraints) {
      if (type.isInstance(constraint)) {
        return Optional.of(type.cast(constraint));
      }
    }
    return Optional.empty();
  }

  public Optional<Network> network() {
    return network;
  }

  /** Returns the stores; none without {@link Storage}. */
  public List<Store> stores() {
    return constraint(Storage.class).map(Storage::stores).orElse(List.of());
  }

  /** Returns the series that its schedules have, the outputs first. */
  public List<Quantity> quantities() {
    return quantities;
  }

  /** Returns how many entries a quantity has in each period. */
  public int width(Quantity quantity) {
    return switch (quantity.scope()) {
      case UNIT -> size();
      case BUS -> network.isEmpty() ? 1 : network.get().buses().size();
      case LINE -> network.isEmpty() ? 0 : network.get().lines().size();
      case LINK -> network.isEmpty() ? 0 : network.get().links().size();
      case STORE -> stores().size();
    };
  }

  /** Returns the prices that its results have, that of energy first. */
  public List<Price> prices() {
    Set<Price> prices = EnumSet.noneOf(Price.class);
    for (Constraint constraint : constraints) {
      prices.addAll(constraint.prices());
    }
    return List.copyOf(prices);
  }

  public int periods() {
    return demandsMw.length;
  }

  /** Returns the demand of the first, or only, period. */
  public double demandMw() {
    return demandsMw[0];
  }

  /** Returns the demand of a period, counted from 0. It includes a network's shunts. */
  public double demandMw(int period) {
    return demandsMw[period];
  }

  /** Returns each bus's part of a period's demand. A problem without a network is one bus. */
  public double[] loadsMw(int period) {
    return network.isEmpty()
        ? new double[] {demandsMw[period]}
        : network.get().loadsMw(period, demandsMw[period]);
  }

  /** Returns what a solver must honour to solve this problem. */
  public Set<Feature> features() {
    return features;
  }

  /** Returns the cost in $/h of the first period's outputs. */
  public double cost(double[] outputsMw) {
    return cost(0, outputsMw);
  }

  /** Returns the cost in $/h of a period's outputs. */
  public double cost(int period, double[] outputsMw) {
    double cost = 0;
    for (int i = 0; i < outputsMw.length; i++) {
      cost += units.get(i).cost(period, outputsMw[i]);
    }
    return cost;
  }

  /** Returns generation minus loss, for one period's outputs. */
  public double deliveredMw(double[] outputsMw) {
    // Compensated: the plain sum of 100,000 outputs can be off by more than the audit allows.
    double sum = 0;
    double lost = 0;
    for (double output : outputsMw) {
      double next = sum + output;
      double taken = next - sum;
      lost += (sum - (next - taken)) + (output - taken);
      sum = next;
    }
    return sum + lost - losses.totalMw(outputsMw);
  }

  Optional<String> nonConvexity() {
    String known = nonConvexity;
    if (known == null) {
      known = Convexity.search(this).orElse("");
      nonConvexity = known;
    }
    return known.isEmpty() ? Optional.empty() : Optional.of(known);
  }

  private static List<Constraint> withSwitching(List<Constraint> constraints, List<Unit> units) {
    List<Constraint> all = new ArrayList<>(constraints);
    all.removeIf(Switching.class::isInstance);
    if (units.stream().anyMatch(unit -> unit.commitment().isPresent())) {
      all.add(new Switching());
    }
    return List.copyOf(all);
  }

  private List<Constraint> adding(Constraint added) {
    List<Constraint> all = new ArrayList<>(constraints);
    all.removeIf(added.getClass()::isInstance);
    all.add(added);
    return all;
  }

  private double[] withShunts(double... loadsMw) {
    return network.isEmpty()
        ? loadsMw.clone()
        : Arrays.stream(loadsMw).map(mw -> mw + network.get().shuntMw()).toArray();
  }

  private void requireFits(Network wired) {
    if (losses.isPresent()) {
      throw new IllegalArgumentException("A problem has a network or loss coefficients, not both");
    }
    wired.requireFits(units.size(), demandsMw);
  }
}
