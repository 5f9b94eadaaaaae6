package org.merit.model.edit;

import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Commitment;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/**
 * The most that the units and the stores of a case could give in each period. It is an upper bound:
 * a demand above it cannot be met, and one below it may still be out of reach.
 */
final class Capacity {
  private final double hours;
  private final double[] unitsMw;
  private final double[] storesMw;

  Capacity(DispatchCase model, int periods) {
    hours = model.getPeriodMinutes() / 60;
    unitsMw = new double[periods];
    storesMw = new double[periods];
    double steadyMw = 0;
    for (GeneratingUnit unit :
        model.getUnits().stream().filter(GeneratingUnit::isInService).toList()) {
      if (unit.getAvailable() == null && unit.getCommitment() == null) {
        steadyMw += unit.getPmax();
      } else {
        add(unit);
      }
    }
    for (int period = 0; period < periods; period++) {
      unitsMw[period] += steadyMw;
    }
    model.getStorage().forEach(this::add);
  }

  double unitsMw(int period) {
    return unitsMw[period];
  }

  double totalMw(int period) {
    return unitsMw[period] + storesMw[period];
  }

  private void add(GeneratingUnit unit) {
    CommitmentModel rule = unit.getCommitment();
    double offHours = rule == null || !rule.isSetInitial() ? Double.NaN : -rule.getInitial();
    boolean starting = offHours >= 0;
    for (int period = 0; period < unitsMw.length; period++) {
      double mw = Math.min(unit.getPmax(), at(unit.getAvailable(), period, unit.getPmax()));
      if (rule == null) {
        unitsMw[period] += mw;
      } else if (!(starting && isResting(rule, offHours + period * hours))) {
        mw = starting && rule.isSetStartMax() ? Math.min(mw, rule.getStartMax()) : mw;
        starting = false;
        unitsMw[period] += mw < unit.getPmin() - Audit.TOLERANCE_MW ? 0 : Math.max(0, mw);
      }
    }
  }

  private static boolean isResting(CommitmentModel rule, double offHours) {
    return offHours + Commitment.ROUNDING_HOURS < rule.getMinDown();
  }

  /** A store gives no more than it can hold before the period, and what flows in meanwhile. */
  private void add(StorageUnit store) {
    int periods = storesMw.length;
    for (int period = 0; period < periods; period++) {
      double heldMwh =
          period == 0 && !store.isCyclic()
              ? store.getInitialEnergy()
              : at(store.getEnergyMax(), (period + periods - 1) % periods, Double.MAX_VALUE);
      double drawnMw = heldMwh / hours + at(store.getInflow(), period, 0);
      storesMw[period] +=
          Math.max(0, Math.min(store.getDischargeMax(), store.getDischargeEfficiency() * drawnMw));
    }
  }

  /** A list that does not fit the profile is an error of its own, and counts as absent. */
  private double at(@Nullable TimeSeries series, int period, double absent) {
    return series == null || series.isList() && series.size() != unitsMw.length
        ? absent
        : series.at(period);
  }
}
