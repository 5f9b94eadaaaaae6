package org.merit.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;

/**
 * What one unit could give in a period and at what incremental cost, given the rest of a schedule.
 */
final class Offer {
  /** A solver's output may miss a limit or a kink by this much. */
  private static final double NEAR_MW = 1e-5;

  private static final int CUBIC_PIECES = 8;

  private final int index;
  private final Unit unit;
  private final int period;
  private final double outputMw;
  private final double penalty;
  private final boolean on;
  private final double ceilingMw;
  private final double lowMw;
  private final double highMw;

  /**
   * The costs are raised by the penalty factor: MW generated for each MW delivered. The schedule is
   * an audit's series, which says who is on.
   */
  Offer(DispatchProblem problem, Schedule schedule, int period, int index, double penalty) {
    this.index = index;
    this.period = period;
    this.penalty = penalty;
    unit = problem.units().get(index);
    outputMw = schedule.outputMw(period, index);
    on = Switching.isOn(unit, index, schedule, period);
    ceilingMw = Math.min(unit.maxMw(period), Switching.ceilingMw(unit, index, schedule, period));
    RampLimits ramp = unit.ramp();
    double low = unit.minMw(period);
    double high = ceilingMw;
    // Ramps bind only between two periods in which the unit is on.
    if (Switching.wasOn(unit, index, schedule, period)) {
      low =
          Math.max(
              low,
              period == 0 ? ramp.floorMw() : schedule.outputMw(period - 1, index) - ramp.downMw());
      high =
          Math.min(
              high,
              period == 0 ? ramp.ceilingMw() : schedule.outputMw(period - 1, index) + ramp.upMw());
    }
    if (period + 1 < schedule.periods() && Switching.isOn(unit, index, schedule, period + 1)) {
      low = Math.max(low, schedule.outputMw(period + 1, index) - ramp.upMw());
      high = Math.min(high, schedule.outputMw(period + 1, index) + ramp.downMw());
    }
    lowMw = !on || outputMw - low < NEAR_MW ? outputMw : low;
    highMw = !on || high - outputMw < NEAR_MW ? outputMw : high;
  }

  Unit unit() {
    return unit;
  }

  double outputMw() {
    return outputMw;
  }

  double lowMw() {
    return lowMw;
  }

  /** Tells whether a ramp limit, and not a limit of its own, keeps the unit where it is. */
  boolean isHeldByRamp() {
    return on
        && (lowMw == outputMw && lowMw > unit.minMw(period) + NEAR_MW
            || highMw == outputMw && highMw < ceilingMw - NEAR_MW);
  }

  /** Tells whether it gives all that it may as it starts, or before it stops. */
  boolean isHeldBySwitching() {
    return on && outputMw > ceilingMw - NEAR_MW && ceilingMw < unit.maxMw(period) - NEAR_MW;
  }

  boolean isOn() {
    return on;
  }

  boolean isAtZone() {
    return on && (isAtZone(true) || isAtZone(false));
  }

  /** Returns the cost of its next MW, or the saving of its last; NaN if it cannot move that way. */
  double edgePrice(boolean rising) {
    if (outputMw == (rising ? highMw : lowMw) || isAtZone(rising)) {
      return Double.NaN;
    }
    double sideMw = outputMw + (rising ? NEAR_MW : -NEAR_MW);
    return price(unit.curve().segmentAt(sideMw).slope(outputMw, sideMw));
  }

  /** Tells whether each further MW costs at least what the one before it did. */
  boolean isRising() {
    Set<Feature> features = unit.curve().features();
    if (features.contains(Feature.VALVE_POINTS) || features.contains(Feature.MULTIPLE_FUELS)) {
      return lowMw == highMw;
    }
    double last = Double.NEGATIVE_INFINITY;
    for (Block piece : pieces(Block.Use.SPARE, lowMw, highMw)) {
      // Points that were rounded for print make a straight line wobble by about this much.
      double slack = 1e-4 * Math.abs(piece.fromPrice());
      if (piece.fromPrice() < last - slack || piece.toPrice() < piece.fromPrice() - slack) {
        return false;
      }
      last = piece.toPrice();
    }
    return true;
  }

  /** Returns its range, cut at its output. A cost that does not rise is given by its means. */
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    if (lowMw > NEAR_MW) {
      blocks.add(new Block(index, Block.Use.FORCED, 0, lowMw, 0, 0));
    }
    boolean rising = isRising();
    blocks.addAll(
        rising
            ? pieces(Block.Use.RUNNING, lowMw, outputMw)
            : mean(Block.Use.RUNNING, lowMw, outputMw));
    blocks.addAll(
        rising
            ? pieces(Block.Use.SPARE, outputMw, highMw)
            : mean(Block.Use.SPARE, outputMw, highMw));
    return blocks;
  }

  private boolean isAtZone(boolean rising) {
    return unit.zones().stream()
        .anyMatch(zone -> Math.abs(outputMw - (rising ? zone.fromMw() : zone.toMw())) < NEAR_MW);
  }

  private List<Block> mean(Block.Use use, double fromMw, double toMw) {
    double mean = price((unit.curve().at(toMw) - unit.curve().at(fromMw)) / (toMw - fromMw));
    return toMw > fromMw ? List.of(new Block(index, use, fromMw, toMw, mean, mean)) : List.of();
  }

  private List<Block> pieces(Block.Use use, double fromMw, double toMw) {
    List<Block> pieces = new ArrayList<>();
    for (CostSegment segment : unit.curve().segments()) {
      double from = Math.max(fromMw, segment.fromMw());
      double width = Math.min(toMw, segment.toMw()) - from;
      int count = segment.polynomial().cubic() == 0 ? 1 : CUBIC_PIECES;
      for (int k = 0; k < count && width >= NEAR_MW; k++) {
        double start = from + width * k / count;
        double end = from + width * (k + 1) / count;
        pieces.add(
            new Block(
                index,
                use,
                start,
                end,
                price(segment.slope(start, start)),
                price(segment.slope(end, end))));
      }
    }
    return pieces;
  }

  /** A unit's curve holds the adder of the first period. */
  private double price(double slope) {
    return penalty * (slope - unit.costAdder(0) + unit.costAdder(period));
  }
}
