package org.merit.dispatch;

/** A named series of a schedule. Later releases add constants. */
public enum Quantity {
  OUTPUT("dispatch", "Output", Scope.UNIT, true, 1),
  SHED("shed", "Load shed", Scope.BUS, true, 1),
  RESERVE("reserve", "Reserve", Scope.UNIT, false, 0),
  /** Positive from a line's first bus to its second, and 0 while it is out of service. */
  FLOW("flows", "Flow", Scope.LINE, false, 0),
  /** Measured at the link's first bus. */
  LINK_FLOW("link_flows", "Link flow", Scope.LINK, true, 0),
  /** 1 while a unit is on, and 0 while it is off or out of service. */
  ON("on", "On", Scope.UNIT, true, 0),
  CHARGE("charge", "Charge", Scope.STORE, true, -1),
  DISCHARGE("discharge", "Discharge", Scope.STORE, true, 1),
  SPILL("spill", "Spill", Scope.STORE, true, 0),
  /** At the period's end. It is a decision only in that it sets a cyclic store's level. */
  ENERGY("energy", "Stored energy", Scope.STORE, true, 0);

  /** What a quantity has an entry for, in each period. A case without a network is one bus. */
  public enum Scope {
    UNIT,
    BUS,
    LINE,
    LINK,
    STORE
  }

  private final String key;
  private final String label;
  private final Scope scope;
  private final boolean decision;
  private final int supply;

  Quantity(String key, String label, Scope scope, boolean decision, int supply) {
    this.key = key;
    this.label = label;
    this.scope = scope;
    this.decision = decision;
    this.supply = supply;
  }

  /** Returns the key in results. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** Returns the unit of measure; empty for {@link #ON}. */
  public String unit() {
    return this == ON ? "" : this == ENERGY ? "MWh" : "MW";
  }

  public Scope scope() {
    return scope;
  }

  /** Tells whether a solver chooses it. The audit works out the others from those. */
  public boolean isDecision() {
    return decision;
  }

  /** Returns the MW of demand that one MW of it meets. */
  public int supply() {
    return supply;
  }
}
