package org.merit.dispatch;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Output that was there to be had for nothing, and was not taken. A thermal unit that stays under
 * its availability saves its fuel, so that is not curtailment.
 *
 * @since 1.1
 */
public final class Curtailment {
  /** In $/MWh. Data sets give wind and sun a token cost, so that they have an order of merit. */
  private static final double NEARLY_FREE = 1;

  private static final Pattern WEATHER =
      Pattern.compile(
          "(?i)wind|solar|renewable|run.of.(the.)?river|(?<![a-z])((rt)?pv|ror|wave|tidal)(?![a-z])");

  private Curtailment() {}

  /**
   * Tells whether a unit can be curtailed: it has an availability, and either its kind is driven by
   * the weather or its output costs at most 1 $/MWh in all of so many periods.
   */
  public static boolean appliesTo(Unit unit, int periods) {
    if (!unit.inService() || !Double.isFinite(unit.availableMw(0)) || unit.maxMw() <= 0) {
      return false;
    }
    return WEATHER.matcher(unit.kind()).find()
        || IntStream.range(0, periods).allMatch(period -> isNearlyFree(unit, period));
  }

  /** Returns the indices of the units that can be curtailed, in rising order. */
  public static int[] units(DispatchProblem problem) {
    return IntStream.range(0, problem.size())
        .filter(i -> appliesTo(problem.units().get(i), problem.periods()))
        .toArray();
  }

  /** Returns what such a unit leaves of its availability, also while it is off. */
  public static double mw(Unit unit, int period, double outputMw) {
    double left = Math.min(unit.maxMw(), unit.availableMw(period)) - outputMw;
    return left > Audit.TOLERANCE_MW ? left : 0;
  }

  private static boolean isNearlyFree(Unit unit, int period) {
    double rangeMw = unit.maxMw() - unit.minMw();
    return rangeMw > 0
        && unit.cost(period, unit.maxMw()) - unit.cost(period, unit.minMw())
            <= NEARLY_FREE * rangeMw;
  }
}
