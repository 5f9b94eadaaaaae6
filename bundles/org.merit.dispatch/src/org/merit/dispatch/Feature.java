package org.merit.dispatch;

import java.util.EnumSet;
import java.util.Set;
import org.merit.dispatch.constraints.Constraint;

/**
 * What a problem may have beyond quadratic costs and output limits. Later releases add constants; a
 * solver is only handed problems whose features it has declared, so it need not expect them.
 */
public enum Feature {
  CUBIC_COSTS("cubic costs"),
  PIECEWISE_LINEAR_COSTS("piecewise-linear costs"),
  VALVE_POINTS("valve points"),
  MULTIPLE_FUELS("multiple fuels"),
  RAMP_LIMITS("ramp limits"),
  PROHIBITED_ZONES("prohibited zones"),
  LOSSES("losses"),
  LOAD_PROFILE("a load profile"),
  /** A profile's periods are not hours: see {@link Periods#hours}. */
  PERIOD_LENGTH("periods that are not hours"),
  /** Some unit has {@link Unit#availableMw} or {@link Unit#requiredMw}. */
  AVAILABILITY("availability"),
  COST_ADDERS("cost adders"),
  /** See {@link Reserve}. */
  RESERVE("reserve"),
  /** See {@link Shedding}. */
  SHEDDING("load shedding"),
  /** Units and loads are at buses, and lines limit the flows between them. */
  NETWORK("a network"),
  /** The flows must also stay within limits after the loss of a line. */
  OUTAGES("line outages"),
  /** Units or loads lie in several parts of the network that no line joins. */
  ISLANDS("several islands"),
  /** A schedule has {@link Quantity#LINK_FLOW}. */
  LINKS("links between buses"),
  /** Some unit has a {@link Commitment}, and a schedule has {@link Quantity#ON}. */
  COMMITMENT("commitment"),
  /** See {@link Storage}. */
  STORAGE("storage");

  private final String label;

  Feature(String label) {
    this.label = label;
  }

  /** Returns words that complete "the case has ...". */
  public String label() {
    return label;
  }

  /** Returns the minor version of this package that added the feature: 0 for 1.0, 1 for 1.1. */
  public int since() {
    return compareTo(LOAD_PROFILE) <= 0 ? 0 : 1;
  }

  /** Finds the features of a problem that is being built. */
  static Set<Feature> of(DispatchProblem problem) {
    Set<Feature> found = EnumSet.noneOf(Feature.class);
    for (Unit unit : problem.units()) {
      unit.addFeatures(found);
      if (unit.ramp().isLimited()
          && (problem.periods() > 1 || unit.ramp().previousMw().isPresent())) {
        found.add(RAMP_LIMITS);
      }
    }
    if (problem.losses().isPresent()) {
      found.add(LOSSES);
    }
    if (problem.periods() > 1) {
      found.add(LOAD_PROFILE);
    }
    if (problem.horizon().hours() != 1) {
      found.add(PERIOD_LENGTH);
    }
    for (Constraint constraint : problem.constraints()) {
      found.addAll(constraint.features());
    }
    return found;
  }
}
