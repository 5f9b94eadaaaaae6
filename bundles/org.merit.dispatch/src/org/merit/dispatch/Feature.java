package org.merit.dispatch;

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
  LOAD_PROFILE("a load profile");

  private final String label;

  Feature(String label) {
    this.label = label;
  }

  /** Returns words that complete "the case has ...". */
  public String label() {
    return label;
  }
}
