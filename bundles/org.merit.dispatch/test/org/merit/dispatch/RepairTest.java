package org.merit.dispatch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepairTest {
  private static final CostCurve COST = CostCurve.quadratic(0, 1, 0);

  @Property(seed = "1", tries = 2000)
  void withoutZonesAnyOutputsBecomeFeasible(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DispatchProblem problem = Fleets.draw(random, false).problem();
    double[] outputs = random.doubles(problem.size(), -500, 900).toArray();
    outputs[0] = seed % 5 == 0 ? Double.NaN : outputs[0];
    assertEquals(0, new Repair(problem).apply(outputs, random));
    assertEquals(List.of(), Audit.of(problem, Schedule.ofMw(outputs), 1e-9).findings());
  }

  @Property(seed = "2", tries = 2000)
  void withZonesOnlyTheReportedMismatchIsLeft(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DispatchProblem problem = Fleets.draw(random, true).problem();
    double[] outputs = random.doubles(problem.size(), -500, 900).toArray();
    double left = new Repair(problem).apply(outputs, random);
    Audit audit = Audit.of(problem, Schedule.ofMw(outputs), 1e-9);
    assertEquals(left, audit.mismatchMw(), 1e-9);
    assertTrue(audit.findings().stream().allMatch(finding -> finding.code().equals("balance")));
  }

  @Property(seed = "3")
  void aFeasibleDispatchStaysWhereItIs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Fleets fleet = Fleets.draw(random, true);
    double[] outputs = fleet.feasible().clone();
    new Repair(fleet.problem()).apply(outputs, random);
    assertArrayEquals(fleet.feasible(), outputs);
  }

  @Test
  void zonesSeldomDefeatIt() {
    SplittableRandom random = new SplittableRandom(4);
    int failures = 0;
    for (int k = 0; k < 5000; k++) {
      DispatchProblem problem = Fleets.draw(random, true).problem();
      failures +=
          new Repair(problem).apply(random.doubles(problem.size(), -50, 400).toArray(), random) == 0
              ? 0
              : 1;
    }
    assertTrue(failures < 50, failures + " failures");
  }

  @Test
  void theMismatchIsSharedByHeadroom() {
    double[] outputs = {50, 50};
    new Repair(
            DispatchProblem.of(
                "", List.of(Unit.of("A", 0, 100, COST), Unit.of("B", 0, 200, COST)), 140))
        .apply(outputs, new SplittableRandom(1));
    assertArrayEquals(new double[] {60, 80}, outputs, 1e-12);
  }

  @Test
  void aZoneIsCrossedWhenItMustBe() {
    Unit zoned = Unit.of("A", 0, 100, COST).withZones(List.of(new ProhibitedZone(20, 80)));
    double[] outputs = {30};
    assertEquals(
        0,
        new Repair(DispatchProblem.of("", List.of(zoned), 90))
            .apply(outputs, new SplittableRandom(1)));
    assertEquals(90, outputs[0], 1e-12);
  }

  @Test
  void theLargestFleetBalancesWithinTheAuditsTolerance() {
    SplittableRandom random = new SplittableRandom(5);
    List<Unit> units =
        IntStream.range(0, 100_000).mapToObj(i -> Unit.of("G" + i, 100, 900, COST)).toList();
    DispatchProblem problem = DispatchProblem.of("", units, 61_234_567.8);
    double[] outputs = random.doubles(units.size(), 100, 900).toArray();
    assertEquals(0, new Repair(problem).apply(outputs, random));
    assertTrue(Audit.of(problem, Schedule.ofMw(outputs)).feasible());
  }
}
