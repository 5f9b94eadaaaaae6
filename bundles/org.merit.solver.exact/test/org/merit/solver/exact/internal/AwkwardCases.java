package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.KronLosses;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.ProhibitedZone;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Unit;
import org.merit.dispatch.ValvePoints;

/** Small random cases that mix every feature, including what textbooks assume away. */
final class AwkwardCases {
  private final SplittableRandom random;

  AwkwardCases(long seed) {
    random = new SplittableRandom(seed);
  }

  DispatchProblem problem(int size) {
    List<Unit> units = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      units.add(i > 0 && chance(0.15) ? units.get(i - 1) : unit("G" + i));
    }
    DispatchProblem problem = DispatchProblem.of("awkward", units, 0);
    if (chance(0.6)) {
      problem = problem.withLosses(losses(size));
    }
    double[] outputs =
        units.stream()
            .mapToDouble(unit -> chance(0.1) ? unit.maxMw() : between(unit.minMw(), unit.maxMw()))
            .toArray();
    return problem.withDemand(problem.deliveredMw(outputs));
  }

  /** Demands of a random walk that now and then outruns the ramps. */
  DispatchProblem profile(int size, int hours) {
    DispatchProblem problem = problem(size);
    List<Unit> units =
        problem.units().stream()
            .map(
                unit ->
                    chance(0.2)
                        ? unit
                        : unit.withRamp(
                            new RampLimits(
                                unit.ramp().previousMw(),
                                chance(0.05) ? 0 : random.nextInt(20, 90),
                                random.nextInt(20, 90))))
            .toList();
    double[] outputs =
        units.stream()
            .mapToDouble(
                unit -> unit.ramp().previousMw().orElse(between(unit.minMw(), unit.maxMw())))
            .toArray();
    double[] demands = new double[hours];
    for (int t = 0; t < hours; t++) {
      Arrays.setAll(
          outputs,
          i ->
              Math.max(
                  units.get(i).minMw(),
                  Math.min(units.get(i).maxMw(), outputs[i] + between(-55, 55))));
      demands[t] = problem.deliveredMw(outputs);
    }
    return problem.withUnits(units).withProfile(demands);
  }

  private Unit unit(String name) {
    double min = random.nextInt(-40, 80);
    double max = chance(0.07) ? min : min + random.nextInt(20, 220);
    Unit unit =
        Unit.of(name, min, max, min == max ? CostCurve.quadratic(5, 9, 0) : curve(min, max));
    if (chance(0.25)) {
      unit =
          unit.withRamp(
              RampLimits.from(
                  Math.rint(between(min, max)), random.nextInt(0, 150), random.nextInt(0, 150)));
    }
    if (chance(0.4)) {
      unit =
          unit.withZones(
              random
                  .doubles(2, min - 10, max)
                  .map(Math::rint)
                  .mapToObj(from -> new ProhibitedZone(from, from + random.nextInt(1, 45)))
                  .toList());
    }
    return chance(0.03) ? unit.outOfService() : unit;
  }

  private CostCurve curve(double min, double max) {
    double middle = Math.rint(between(min + 1, max - 1));
    if (chance(0.2)) {
      return CostCurve.piecewiseLinear(
          new double[] {min, middle, max}, random.doubles(3, 0, 2000).toArray());
    }
    if (chance(0.3)) {
      double start = chance(0.3) ? between(min, middle) : middle;
      return CostCurve.fuels(
          List.of(
              new CostSegment(min, middle, polynomial(), valves(min)),
              new CostSegment(start, max, polynomial(), valves(start))));
    }
    return CostCurve.of(polynomial(), valves(min));
  }

  private Polynomial polynomial() {
    double quadratic = chance(0.2) ? 0 : between(-0.01, 0.04);
    return new Polynomial(
        between(0, 200),
        chance(0.2) ? between(-12, 2) : between(5, 12),
        quadratic,
        chance(0.25) ? between(-1e-4, 1e-4) : 0);
  }

  private ValvePoints valves(double origin) {
    return chance(0.5)
        ? new ValvePoints(
            chance(0.3) ? between(0, 10) : between(50, 300), between(-0.12, 0.12), origin)
        : ValvePoints.NONE;
  }

  /** Definite, indefinite or singular, and now and then so heavy that more output delivers less. */
  private KronLosses losses(int size) {
    double scale = chance(0.1) ? 0.3 : 0.02;
    int kind = random.nextInt(4);
    double[] factor = random.doubles(size, -1, 1).toArray();
    double[][] b = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        b[i][j] =
            scale
                * switch (kind) {
                  case 0 -> between(-1, 1);
                  case 1 -> factor[i] * factor[j];
                  case 2 -> i == j ? 1 : 0.2;
                  default -> i == j ? between(0.5, 1) : between(-0.2, 0.2);
                };
      }
    }
    return KronLosses.perUnit(
        100, b, kind == 2 ? new double[size] : random.doubles(size, -0.02, 0.02).toArray(), 0.004);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double between(double low, double high) {
    return low + random.nextDouble() * (high - low);
  }
}
