package org.merit.dispatch;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Units, their losses, and a demand to share among them at least cost. Immutable. */
public final class DispatchProblem {
  private final String name;
  private final List<Unit> units;
  private final KronLosses losses;
  private final double[] demandsMw;
  private final boolean profile;
  private final Set<Feature> features;

  private DispatchProblem(
      String name, List<Unit> units, KronLosses losses, double[] demandsMw, boolean profile) {
    if (units.isEmpty() || (losses.isPresent() && losses.size() != units.size())) {
      throw new IllegalArgumentException(
          "A problem needs units, and loss coefficients for all of them or none");
    }
    if (demandsMw.length == 0 || !Arrays.stream(demandsMw).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("A problem needs a finite demand");
    }
    this.name = name;
    this.units = List.copyOf(units);
    this.losses = losses;
    this.demandsMw = demandsMw;
    this.profile = profile;
    features = Collections.unmodifiableSet(findFeatures());
  }

  /** Returns a single-period problem without losses. */
  public static DispatchProblem of(String name, List<Unit> units, double demandMw) {
    return new DispatchProblem(name, units, KronLosses.NONE, new double[] {demandMw}, false);
  }

  public DispatchProblem withLosses(KronLosses other) {
    return new DispatchProblem(name, units, other, demandsMw, profile);
  }

  /** Returns the same demand and losses with other units. */
  public DispatchProblem withUnits(List<Unit> others) {
    return new DispatchProblem(name, others, losses, demandsMw, profile);
  }

  /** Returns the single-period problem of the same units at another demand. */
  public DispatchProblem withDemand(double demandMw) {
    return new DispatchProblem(name, units, losses, new double[] {demandMw}, false);
  }

  /** Returns the problem of the same units over a load profile, one demand an hour. */
  public DispatchProblem withProfile(double... hourlyMw) {
    return new DispatchProblem(name, units, losses, hourlyMw.clone(), true);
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
    return profile;
  }

  public int periods() {
    return demandsMw.length;
  }

  /** Returns the demand of the first, or only, period. */
  public double demandMw() {
    return demandsMw[0];
  }

  /** Returns the demand of a period, counted from 0. */
  public double demandMw(int period) {
    return demandsMw[period];
  }

  /** Returns what a solver must honour to solve this problem. */
  public Set<Feature> features() {
    return features;
  }

  /** Returns the cost in $/h of one period's outputs. */
  public double cost(double[] outputsMw) {
    double cost = 0;
    for (int i = 0; i < outputsMw.length; i++) {
      cost += units.get(i).cost(outputsMw[i]);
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

  private Set<Feature> findFeatures() {
    Set<Feature> found = EnumSet.noneOf(Feature.class);
    for (Unit unit : units) {
      found.addAll(unit.curve().features());
      if (!unit.zones().isEmpty()) {
        found.add(Feature.PROHIBITED_ZONES);
      }
      if (unit.ramp().isLimited() && (periods() > 1 || unit.ramp().previousMw().isPresent())) {
        found.add(Feature.RAMP_LIMITS);
      }
    }
    if (losses.isPresent()) {
      found.add(Feature.LOSSES);
    }
    if (periods() > 1) {
      found.add(Feature.LOAD_PROFILE);
    }
    return found;
  }
}
