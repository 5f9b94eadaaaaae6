package org.merit.model.validation;

import org.merit.dispatch.Commitment;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.matrix.TimeSeries;

/** The periods in which a unit has no choice of being on or off. The case need not be valid. */
record ForcedStates(DispatchCase model, GeneratingUnit unit) {
  boolean wasOff() {
    return unit.getCommitment() != null && unit.getCommitment().getInitial() < 0;
  }

  /** Whether the unit is always on, or is told to run in this period. */
  boolean mustRun(int period) {
    TimeSeries required = unit.getRequired();
    return unit.getCommitment() == null
        || unit.getCommitment().isMustRun()
        || required != null
            && (!required.isList() || period < required.size())
            && required.at(period) > 0;
  }

  /** Whether it must run, or its initial state does not let it stop yet. */
  boolean staysOn(int period) {
    if (mustRun(period)) {
      return true;
    }
    CommitmentModel rule = unit.getCommitment();
    boolean tooHighToStop =
        period == 0
            && unit.isSetPreviousOutput()
            && rule.isSetStopMax()
            && unit.getPreviousOutput() > rule.getStopMax();
    return !wasOff() && (tooHighToStop || rule.isSetInitial() && isWithin(period, rule.getMinUp()));
  }

  /** Whether its initial state does not let it start yet. */
  boolean staysOff(int period) {
    return wasOff() && isWithin(period, unit.getCommitment().getMinDown());
  }

  private boolean isWithin(int period, double leastHours) {
    double hours =
        Math.abs(unit.getCommitment().getInitial()) + period * model.getPeriodMinutes() / 60;
    return hours + Commitment.ROUNDING_HOURS < leastHours;
  }
}
