package org.merit.solver.exact.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.ProhibitedZone;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Series;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.dispatch.Unit;
import org.merit.solver.RefusalException;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;

class RandomCommitmentTest {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final Map<String, String> PROOF = Map.of("gap", "1e-7");

  /** Ramps can put the optimum between the tens, so with them the enumeration only caps it. */
  @Test
  void smallCasesAgreeWithEnumeration() throws RefusalException {
    int solved = 0;
    for (int seed = 0; seed < 80; seed++) {
      DispatchProblem problem = problem(new SplittableRandom(seed), 4);
      double least = Enumeration.leastCost(problem);
      RunResult result = Solving.solve(Solving.EXACT, problem, PROOF, 100);
      double cost = result.cost().orElse(FREE);
      assertEquals(
          cost < FREE ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), "seed " + seed);
      if (problem.features().contains(Feature.RAMP_LIMITS)) {
        assertTrue(cost <= least + 1e-5, "seed " + seed + ": " + cost + " against " + least);
      } else {
        assertEquals(least, cost, 1e-5, "seed " + seed);
      }
      solved += least < FREE ? 1 : 0;
    }
    assertTrue(solved >= 25, solved + " were feasible");
  }

  @Test
  void windowsPassTheAuditAcrossTheirSeams() throws RefusalException {
    int solved = 0;
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Store store = Store.of("S", 10, 30, 0.9);
      DispatchProblem problem =
          problem(random, 10)
              .with(new Shedding(500))
              .with(
                  new Storage(
                      List.of(
                          store.withLevels(
                              new Store.Levels(
                                  Series.of(0),
                                  Series.of(30),
                                  seed % 2 == 0 ? OptionalDouble.empty() : OptionalDouble.of(5),
                                  10 * (seed % 2))))));
      RunResult rolled = Solving.solve(Solving.EXACT, problem, Map.of("window", "2"), 1000);
      if (rolled.audit().isPresent()) {
        assertEquals(List.of(), rolled.audit().get().findings(), "seed " + seed);
        solved++;
      }
    }
    assertTrue(solved >= 6, solved + " were solved");
  }

  private static DispatchProblem problem(SplittableRandom random, int periods) {
    boolean ramped = random.nextInt(3) == 0;
    List<Unit> units = new ArrayList<>();
    long seed = random.nextLong();
    for (int i = 0; i < 3; i++) {
      seed = random.nextBoolean() ? seed : random.nextLong();
      units.add(unit("G" + i, new SplittableRandom(seed), periods, ramped));
    }
    DispatchProblem problem =
        DispatchProblem.ofProfile(
                "random", units, random.ints(periods, 2, 9).mapToDouble(k -> 10 * k).toArray())
            .withPeriodMinutes(!ramped && random.nextInt(4) == 0 ? 30 : 60);
    return random.nextBoolean()
        ? problem
        : problem.with(new Reserve(Series.of(10 * random.nextInt(1, 3))));
  }

  private static Unit unit(String name, SplittableRandom random, int periods, boolean ramped) {
    double low = 10 * random.nextInt(3);
    double[] outputs = {low, low + 10, low + 30};
    double[] costs = {random.nextInt(300), random.nextInt(300, 500), random.nextInt(600, 1400)};
    Unit unit =
        Unit.of(name, low, low + 30, CostCurve.piecewiseLinear(outputs, costs))
            .withCommitment(rule(random, low));
    unit =
        ramped
            ? unit.withRamp(
                RampLimits.from(
                    low + 10 * random.nextInt(4),
                    10 * random.nextInt(1, 4),
                    10 * random.nextInt(1, 4)))
            : unit;
    return switch (random.nextInt(8)) {
      case 0 -> unit.withZones(List.of(new ProhibitedZone(low + 10, low + 30)));
      case 1 ->
          unit.withAvailable(
              Series.ofPeriods(random.ints(periods, 1, 7).mapToDouble(k -> 10 * k).toArray()));
      case 2 -> unit.withReserveMax(10);
      default -> unit;
    };
  }

  private static Commitment rule(SplittableRandom random, double low) {
    double hot = random.nextInt(200);
    Commitment rule =
        Commitment.FREE
            .withMinimumTimes(random.nextInt(4), random.nextInt(3))
            .withInitial(random.nextInt(3) == 0 ? -random.nextInt(1, 5) : random.nextInt(1, 5))
            .withCosts(
                List.of(
                    new Commitment.StartCost(1, hot),
                    new Commitment.StartCost(random.nextInt(2, 4), hot + random.nextInt(200))),
                20 * random.nextInt(2));
    rule =
        random.nextBoolean()
            ? rule
            : rule.withLimits(low + 10 * random.nextInt(4), low + 10 * random.nextInt(4));
    return random.nextInt(10) == 0 && rule.wasOn() ? rule.withMustRun() : rule;
  }
}
