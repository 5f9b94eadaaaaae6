package org.merit.bench;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.Unit;
import org.merit.engine.Program;

/** A unit in the textbook model with three binaries a period: on, start and stop. */
final class PlainUnit {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final int FIRST_TANGENTS = 6;

  final int[] outputs;
  final int[] reserves;

  private final Program program;
  private final Unit unit;
  private final Commitment rule;
  private final int[] on;
  private final int[] starts;
  private final int[] stops;
  private final int[] costs;

  /** Takes periods of an hour, and a convex cost. */
  PlainUnit(Program program, Unit unit, int periods) {
    this.program = program;
    this.unit = unit;
    rule = unit.commitment().orElse(Commitment.FREE);
    double held =
        (rule.wasOn() ? rule.minUpHours() : rule.minDownHours()) - Math.abs(rule.initialHours());
    double coldest = rule.startCost(FREE);
    on =
        columns(
            periods,
            t -> binary(unit.mustRun(t) || rule.wasOn() && t < held, rule.wasOn() || t >= held, 0));
    starts = columns(periods, t -> binary(false, unit.commitment().isPresent(), coldest));
    stops = columns(periods, t -> binary(false, unit.commitment().isPresent(), rule.stopCost()));
    outputs =
        columns(
            periods,
            t ->
                program.column(
                    Math.min(0, unit.minMw(t)), Math.max(0, unit.maxMw(t)), unit.costAdder(t)));
    reserves = columns(periods, t -> program.column(0, unit.reserveMaxMw(), 0));
    costs = columns(periods, t -> program.column(-FREE, FREE, 1));
    for (int t = 0; t < periods; t++) {
      addTimes(t);
      addLimits(t);
      addRamps(t);
      addCost(t);
    }
    addRebates(coldest);
  }

  /**
   * Returns what the tangents leave out of an answer's cost, and adds one wherever that is more
   * than rounding.
   */
  double touch(double[] values) {
    double under = 0;
    CostSegment formula = unit.timeless().curve().segments().get(0);
    for (int t = 0; t < on.length && !formula.isStraight(); t++) {
      double output = values[outputs[t]];
      double missing = values[on[t]] > 0.5 ? formula.cost(output) - values[costs[t]] : 0;
      if (missing > 1e-7) {
        under += missing;
        addTangent(t, formula, output);
      }
    }
    return under;
  }

  private void addTimes(int t) {
    double first = t == 0 && rule.wasOn() ? 1 : 0;
    int change = row(first, first, on[t], 1, starts[t], -1, stops[t], 1);
    if (t > 0) {
      program.add(change, on[t - 1], -1);
    }
    int up = row(-FREE, 0, on[t], -1, starts[t], 1);
    int down = row(-FREE, 1, on[t], 1, stops[t], 1);
    IntStream.range(0, t)
        .filter(s -> t - s < rule.minUpHours())
        .forEach(s -> program.add(up, starts[s], 1));
    IntStream.range(0, t)
        .filter(s -> t - s < rule.minDownHours())
        .forEach(s -> program.add(down, stops[s], 1));
  }

  private void addLimits(int t) {
    double most = unit.maxMw(t);
    row(0, FREE, outputs[t], 1, on[t], -unit.minMw(t));
    int top =
        row(
            -FREE,
            0,
            outputs[t],
            1,
            reserves[t],
            1,
            on[t],
            -most,
            starts[t],
            Math.max(0, most - rule.startMaxMw()));
    if (t + 1 < on.length && rule.stopMaxMw() < most) {
      int before =
          rule.minUpHours() > 1 ? top : row(-FREE, 0, outputs[t], 1, reserves[t], 1, on[t], -most);
      program.add(before, stops[t + 1], most - rule.stopMaxMw());
    }
  }

  private void addRamps(int t) {
    double least = unit.minMw();
    double up = unit.ramp().upMw();
    double down = unit.ramp().downMw();
    if (t == 0) {
      row(
          -FREE,
          0,
          outputs[0],
          1,
          reserves[0],
          1,
          on[0],
          -Math.min(unit.maxMw(), unit.ramp().ceilingMw()));
      row(0, FREE, outputs[0], 1, on[0], -Math.max(least, unit.ramp().floorMw()));
      row(unit.ramp().previousMw().orElse(0) > rule.stopMaxMw() ? 1 : 0, FREE, on[0], 1);
      return;
    }
    if (up < unit.maxMw() - least) {
      row(
          -FREE,
          0,
          outputs[t],
          1,
          reserves[t],
          1,
          outputs[t - 1],
          -1,
          on[t],
          -least - up,
          on[t - 1],
          least,
          starts[t],
          up + least - Math.min(unit.maxMw(), rule.startMaxMw()));
    }
    if (down < unit.maxMw() - least) {
      row(
          0,
          FREE,
          outputs[t],
          1,
          outputs[t - 1],
          -1,
          on[t],
          -least,
          on[t - 1],
          least + down,
          stops[t],
          Math.min(unit.maxMw(), rule.stopMaxMw()) - least - down);
    }
  }

  private void addCost(int t) {
    for (CostSegment formula : unit.timeless().curve().segments()) {
      for (int k = 0; k < (formula.isStraight() ? 1 : FIRST_TANGENTS); k++) {
        addTangent(
            t, formula, unit.minMw() + (unit.maxMw() - unit.minMw()) * k / (FIRST_TANGENTS - 1));
      }
    }
  }

  private void addTangent(int t, CostSegment formula, double output) {
    double slope = formula.slope(output, output);
    row(0, FREE, costs[t], 1, outputs[t], -slope, on[t], slope * output - formula.cost(output));
  }

  /** A start that is matched with a recent stop costs less than a cold one. */
  private void addRebates(double coldest) {
    int initial = program.row(-FREE, rule.wasOn() ? 0 : 1);
    int[] claims = columns(on.length, t -> row(-FREE, 0, stops[t], -1));
    for (int t = 0; t < on.length; t++) {
      int rebates = row(-FREE, 0, starts[t], -1);
      for (int stop = -1; stop < t; stop++) {
        double off = stop < 0 ? t + Math.abs(rule.initialHours()) : t - stop;
        if (off >= rule.minDownHours() && rule.startCost(off) < coldest) {
          int rebate = program.column(0, 1, rule.startCost(off) - coldest);
          program.add(rebates, rebate, 1);
          program.add(stop < 0 ? initial : claims[stop], rebate, 1);
        }
      }
    }
  }

  private int binary(boolean must, boolean may, double cost) {
    return must == may
        ? program.column(must ? 1 : 0, must ? 1 : 0, cost)
        : program.integer(must ? 1 : 0, may ? 1 : 0, cost);
  }

  /** The terms alternate: a column, and its factor. */
  private int row(double low, double high, double... terms) {
    int row = program.row(low, high);
    for (int k = 0; k < terms.length; k += 2) {
      program.add(row, (int) terms[k], terms[k + 1]);
    }
    return row;
  }

  private static int[] columns(int periods, IntUnaryOperator column) {
    return IntStream.range(0, periods).map(column).toArray();
  }
}
