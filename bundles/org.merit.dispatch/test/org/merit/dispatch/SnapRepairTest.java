package org.merit.dispatch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SnapRepairTest {
  private static Unit rippled(String name, double linear) {
    return Unit.of(
        name,
        0,
        200,
        CostCurve.of(Polynomial.of(0, linear, 0), new ValvePoints(100, Math.PI / 50, 0)));
  }

  @Test
  void unitsGoToValvePointsAndTheCheapestTakesTheRest() {
    double[] outputs = {47, 110, 190};
    new SnapRepair(
            DispatchProblem.of(
                "", List.of(rippled("A", 12), rippled("B", 10), rippled("C", 1)), 355))
        .apply(outputs, new SplittableRandom(1));
    assertArrayEquals(new double[] {50, 105, 200}, outputs, 1e-9);
  }

  @Property(seed = "1")
  void onlyTheReportedMismatchIsLeft(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DispatchProblem problem = Fleets.draw(random, true).problem();
    problem =
        problem.withUnits(
            problem.units().stream()
                .map(
                    unit ->
                        Unit.of(
                                unit.name(),
                                unit.minMw(),
                                unit.maxMw(),
                                CostCurve.of(
                                    Polynomial.of(0, 9, 0.01),
                                    new ValvePoints(random.nextInt(2) * 150, 0.06, unit.minMw())))
                            .withRamp(unit.ramp())
                            .withZones(unit.zones()))
                .toList());
    double[] outputs = random.doubles(problem.size(), -500, 900).toArray();
    double left = new SnapRepair(problem).apply(outputs, random);
    Audit audit = Audit.of(problem, Schedule.ofMw(outputs), 1e-9);
    assertEquals(left, audit.mismatchMw(), 1e-9);
    assertTrue(audit.findings().stream().allMatch(finding -> finding.code().equals("balance")));
  }
}
