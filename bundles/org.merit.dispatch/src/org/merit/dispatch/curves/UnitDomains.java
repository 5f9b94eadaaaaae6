package org.merit.dispatch.curves;

import java.util.List;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Unit;

/**
 * Each unit's allowed outputs and their cost, by period. Periods that are alike share one array.
 */
public final class UnitDomains {
  private final List<Unit> units;
  private final int[] varying;
  private final Domain[] widest;

  public UnitDomains(DispatchProblem problem) {
    List<Unit> all = problem.units();
    units = all;
    varying = IntStream.range(0, all.size()).filter(i -> all.get(i).variesByPeriod()).toArray();
    widest =
        all.stream()
            .map(
                unit ->
                    domain(
                        unit.variesByPeriod() ? unit.timeless() : unit.withRamp(RampLimits.NONE)))
            .toArray(Domain[]::new);
  }

  /**
   * Returns domains that hold every period's. A unit that varies by period is without its adder.
   */
  public Domain[] widest() {
    return widest;
  }

  /** Returns a period's domains. Those of the first are narrowed by the previous outputs. */
  public Domain[] in(int period) {
    Domain[] row = period > 0 && varying.length == 0 ? widest : widest.clone();
    for (int i : varying) {
      row[i] = domain(units.get(i).inPeriod(period));
    }
    for (int i = 0; period == 0 && i < row.length; i++) {
      row[i] = units.get(i).ramp().previousMw().isPresent() ? domain(units.get(i)) : row[i];
    }
    return row;
  }

  /** A unit that can only be off has no outputs, and the one point 0 stands in for them. */
  private static Domain domain(Unit unit) {
    return Domain.of(
        unit.commitment().isPresent() && unit.allowed().isEmpty() ? unit.outOfService() : unit);
  }
}
