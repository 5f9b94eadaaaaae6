package org.merit.solver.program.commitment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Series;
import org.merit.dispatch.Unit;
import org.merit.solver.program.fleet.Fleet;

/**
 * A plan's loss is part of a bound, so it must be the least there is. Here the audit judges every
 * schedule on a grid.
 */
class PlannerTest {
  private static final int PERIODS = 5;

  @Test
  void noScheduleLosesLessThanThePlan() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] outputs = {10, 20, 40};
      double[] costs = {random.nextInt(300), 400, random.nextInt(1200, 1500)};
      Commitment rule =
          Commitment.FREE
              .withMinimumTimes(random.nextInt(4), random.nextInt(4))
              .withInitial(random.nextBoolean() ? -random.nextInt(1, 4) : random.nextInt(1, 4))
              .withCosts(
                  List.of(new Commitment.StartCost(1, 50), new Commitment.StartCost(3, 300)),
                  random.nextInt(50))
              .withLimits(10 * random.nextInt(1, 5), 10 * random.nextInt(1, 5));
      Unit unit =
          Unit.of("G", 10, 40, CostCurve.piecewiseLinear(outputs, costs))
              .withCommitment(rule)
              .withRamp(
                  new RampLimits(
                      OptionalDouble.empty(),
                      10 * random.nextInt(1, 4),
                      10 * random.nextInt(1, 4)));
      DispatchProblem problem =
          DispatchProblem.ofProfile("one unit", List.of(unit), new double[PERIODS])
              .with(new Reserve(Series.of(0)));
      Tariff tariff =
          new Tariff(
              random.doubles(PERIODS, -20, 80).toArray(),
              random.doubles(PERIODS, -20, 30).map(price -> Math.max(0, price)).toArray());
      ConvexLine[] lines =
          Collections.nCopies(PERIODS, new ConvexLine(outputs, costs)).toArray(ConvexLine[]::new);

      Plan plan = new Planner(Fleet.groups(problem).get(0), lines, tariff, 1).plan(period -> false);

      double least =
          IntStream.range(0, 3125)
              .mapToDouble(code -> loss(problem, tariff, levels(code)))
              .min()
              .orElseThrow();
      assertEquals(least, plan.loss(), 1e-7, "seed " + seed);
      assertEquals(least, loss(problem, tariff, plan.outputMw()), 1e-7, "seed " + seed);
    }
  }

  private static double[] levels(int code) {
    return IntStream.iterate(code, rest -> rest / 5)
        .limit(PERIODS)
        .mapToDouble(rest -> 10 * (rest % 5))
        .toArray();
  }

  private static double loss(DispatchProblem problem, Tariff tariff, double[] outputs) {
    Audit audit = Audit.of(problem.withProfile(outputs), Schedule.ofHours(1, outputs));
    return !audit.feasible()
        ? Double.POSITIVE_INFINITY
        : audit.cost()
            - IntStream.range(0, PERIODS)
                .mapToDouble(
                    t ->
                        tariff.energy()[t] * outputs[t]
                            + tariff.reserve()[t] * audit.series().value(Quantity.RESERVE, t, 0))
                .sum();
  }
}
