package org.merit.dispatch;

/** What stops a unit from moving further. */
public enum Limit {
  NONE(""),
  OUT_OF_SERVICE("out of service"),
  FIXED("fixed"),
  MINIMUM("minimum"),
  MAXIMUM("maximum"),
  RAMP_DOWN("ramp down"),
  RAMP_UP("ramp up"),
  ZONE_BELOW("zone below"),
  ZONE_ABOVE("zone above"),
  REQUIRED("required"),
  AVAILABLE("available"),
  OFF("off"),
  /** What a unit may give as it starts, or before it stops. */
  SWITCHING("start or stop");

  private final String label;

  Limit(String label) {
    this.label = label;
  }

  /** Returns the limit in a word or two; nothing for {@link #NONE}. */
  public String label() {
    return label;
  }

  /** Returns the limit that a unit sits on in the first period; the upper one if it sits on two. */
  public static Limit binding(Unit unit, double outputMw) {
    if (!unit.inService()) {
      return OUT_OF_SERVICE;
    }
    if (!unit.isOn(0)) {
      return OFF;
    }
    if (unit.minMw() == unit.maxMw()) {
      return FIXED;
    }
    Limit above = above(unit, outputMw);
    return above == NONE ? below(unit, outputMw) : above;
  }

  /** Returns what stops a unit from rising from this output in the first period. */
  public static Limit above(Unit unit, double outputMw) {
    if (!unit.isOn(0)) {
      return OFF;
    }
    if (on(outputMw, unit.maxMw())) {
      return MAXIMUM;
    }
    if (on(outputMw, unit.maxMw(0))) {
      return on(outputMw, unit.availableMw(0)) ? AVAILABLE : SWITCHING;
    }
    if (on(outputMw, unit.ramp().ceilingMw())) {
      return RAMP_UP;
    }
    return unit.zones().stream().anyMatch(zone -> on(outputMw, zone.fromMw())) ? ZONE_ABOVE : NONE;
  }

  /** Returns what stops a unit from falling from this output in the first period. */
  public static Limit below(Unit unit, double outputMw) {
    if (!unit.isOn(0)) {
      return OFF;
    }
    if (on(outputMw, unit.minMw())) {
      return MINIMUM;
    }
    if (on(outputMw, unit.minMw(0))) {
      return REQUIRED;
    }
    if (on(outputMw, unit.ramp().floorMw())) {
      return RAMP_DOWN;
    }
    return unit.zones().stream().anyMatch(zone -> on(outputMw, zone.toMw())) ? ZONE_BELOW : NONE;
  }

  private static boolean on(double outputMw, double limitMw) {
    return Math.abs(outputMw - limitMw) <= Audit.TOLERANCE_MW;
  }
}
