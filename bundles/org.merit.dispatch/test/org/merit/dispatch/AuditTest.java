package org.merit.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
  private final Unit unit =
      Unit.of("A", 50, 200, CostCurve.quadratic(10, 2, 0.01))
          .withRamp(RampLimits.from(120, 60, 50))
          .withZones(List.of(new ProhibitedZone(90, 110)));

  @ParameterizedTest
  @CsvSource({
    "205, pmax, 5",
    "190, ramp-up, 10",
    "60, ramp-down, 10",
    "47, pmin, 3",
    "104, zone, 6"
  })
  void aBrokenLimitIsMeasured(double output, String code, double mw) {
    Finding first =
        Audit.of(DispatchProblem.of("", List.of(unit), output), Schedule.ofMw(output))
            .findings()
            .get(0);
    assertEquals(code, first.code());
    assertEquals(mw, first.amountMw().orElseThrow(), 1e-12);
    assertEquals(Optional.of("A"), first.unit());
  }

  @Property(seed = "1")
  void itAgreesWithTheAllowedRanges(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Fleets fleet = Fleets.draw(random, true);
    assertTrue(Audit.of(fleet.problem(), Schedule.ofMw(fleet.feasible())).feasible());
    assertEquals(List.of(), Reach.obstacles(fleet.problem()));

    double[] moved = fleet.feasible().clone();
    moved[0] += random.nextDouble(0.01, 60) * (random.nextBoolean() ? 1 : -1);
    assertFalse(Audit.of(fleet.problem(), Schedule.ofMw(moved)).feasible());
    boolean allowed =
        fleet.problem().units().get(0).allowed().stream()
            .anyMatch(range -> range.clamp(moved[0]) == moved[0]);
    DispatchProblem balanced = fleet.problem().withDemand(fleet.problem().deliveredMw(moved));
    assertEquals(allowed, Audit.of(balanced, Schedule.ofMw(moved)).feasible());
  }

  @Test
  void lossesAreInPerUnitOnTheirBase() {
    // p = (1.2, 0.5): 0.0144 + (0.002 + 0.004) 0.6 + 0.005, + 0.0012 + 0.001, + 0.0003
    KronLosses losses =
        KronLosses.perUnit(
            100,
            new double[][] {{0.01, 0.002}, {0.004, 0.02}},
            new double[] {0.001, 0.002},
            0.0003);
    Audit audit =
        Audit.of(
            DispatchProblem.of(
                    "", List.of(unit, Unit.of("B", 0, 60, CostCurve.quadratic(0, 1, 0))), 168)
                .withLosses(losses),
            Schedule.ofMw(120, 50));
    assertEquals(2.55, audit.lossMw(), 1e-12);
    assertEquals(-0.55, audit.mismatchMw(), 1e-12);
    assertEquals(10 + 240 + 144 + 50, audit.cost(), 1e-12);
  }

  @Test
  void rampsBindBetweenHours() {
    Audit audit =
        Audit.of(
            DispatchProblem.of("", List.of(unit), 0).withProfile(80, 150),
            Schedule.ofPeriods(new double[][] {{80}, {150}}));
    assertEquals(
        "hour 2: A at 150 MW is 10 MW over the 140 MW that its ramp limit allows.",
        audit.findings().get(0).message());
  }

  @Test
  void aUnitOutOfServiceCostsNothingAndMustBeOff() {
    DispatchProblem problem = DispatchProblem.of("", List.of(unit.outOfService()), 0);
    assertEquals(0, Audit.of(problem, Schedule.ofMw(0)).cost());
    assertEquals(
        "out-of-service",
        Audit.of(problem.withDemand(60), Schedule.ofMw(60)).findings().get(0).code());
  }

  @Test
  void outputsThatAreNotNumbersCannotBeAudited() {
    assertThrows(
        IllegalArgumentException.class,
        () -> Audit.of(DispatchProblem.of("", List.of(unit), 1), Schedule.ofMw(Double.NaN)));
  }

  @Test
  void aDemandUnderTheMinimaIsExplained() {
    assertEquals(
        "Demand of 60 MW is 10 MW less than the units must give (70 MW at least). A is held to 70 MW by its ramp limit.",
        Reach.obstacles(DispatchProblem.of("", List.of(unit), 60)).get(0).message());
  }

  @Test
  void aUnitThatCannotRampIntoItsLimitsIsNamed() {
    Finding finding =
        Reach.obstacles(
                DispatchProblem.of("", List.of(unit.withRamp(RampLimits.from(0, 20, 20))), 60))
            .get(0);
    assertEquals("no-output", finding.code());
    assertEquals(30, finding.amountMw().orElseThrow());
  }
}
