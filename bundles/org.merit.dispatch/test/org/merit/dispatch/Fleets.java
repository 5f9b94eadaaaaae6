package org.merit.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Random problems that have a feasible dispatch by construction. */
record Fleets(DispatchProblem problem, double[] feasible) {
  static Fleets draw(SplittableRandom random, boolean zoned) {
    int size = random.nextInt(1, 9);
    List<Unit> units = new ArrayList<>();
    double[] feasible = new double[size];
    double[][] b = new double[size][size];
    for (int i = 0; i < size; i++) {
      double min = random.nextInt(-20, 100);
      double max = min + random.nextInt(0, 300);
      Unit unit =
          Unit.of("G" + i, min, max, CostCurve.quadratic(100, random.nextDouble(5, 15), 0.01));
      if (random.nextBoolean()) {
        unit =
            unit.withRamp(
                RampLimits.from(
                    min + random.nextDouble() * (max - min),
                    random.nextInt(30, 200),
                    random.nextInt(30, 200)));
      }
      if (zoned) {
        unit =
            unit.withZones(
                random
                    .doubles(2, min, max + 1)
                    .mapToObj(from -> new ProhibitedZone(from, from + 14))
                    .toList());
      }
      units.add(unit);
      Interval range = unit.allowed().get(random.nextInt(unit.allowed().size()));
      feasible[i] = range.fromMw() + random.nextDouble() * range.widthMw();
      b[i] = random.doubles(size, -0.001, 0.004).toArray();
    }
    DispatchProblem problem = DispatchProblem.of("random", units, 0);
    if (random.nextBoolean()) {
      problem =
          problem.withLosses(
              KronLosses.perUnit(100, b, random.doubles(size, -0.01, 0.01).toArray(), 0.005));
    }
    return new Fleets(problem.withDemand(problem.deliveredMw(feasible)), feasible);
  }
}
