package org.merit.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarginsTest {
  private static Unit line(String name, double price) {
    return Unit.of(name, 0, 100, CostCurve.quadratic(0, price, 0));
  }

  private static Margins of(List<Unit> units, double... outputs) {
    return Margins.of(DispatchProblem.of("case", units, Arrays.stream(outputs).sum()), outputs);
  }

  @Test
  void woodAndWollenbergsExampleCosts9148() {
    Margins margins =
        of(
            List.of(
                Unit.of("1", 150, 600, CostCurve.quadratic(561, 7.92, 0.001562)),
                Unit.of("2", 100, 400, CostCurve.quadratic(310, 7.85, 0.00194)),
                Unit.of("3", 50, 200, CostCurve.quadratic(78, 7.97, 0.00482))),
            393.2,
            334.6,
            122.2);
    assertEquals(9.148, margins.price().orElseThrow(), 5e-4);
    assertFalse(margins.isLocal());
  }

  @Test
  void aLimitIsWorthTheDifferenceToTheUnitThatTakesOver() {
    Margins margins = of(List.of(line("A", 5), line("B", 8), line("C", 12)), 100, 50, 0);
    assertEquals(3, margins.units().get(0).limitWorth().orElseThrow());
    assertTrue(margins.units().get(1).limitWorth().isEmpty());
    assertEquals(4, margins.units().get(2).limitWorth().orElseThrow());
  }

  @Test
  void aLimitWithAnotherBehindItIsWorthNothing() {
    Unit held = line("A", 5).withRamp(RampLimits.from(80, 20, 20));
    assertEquals(
        0, of(List.of(held, line("B", 8)), 100, 50).units().get(0).limitWorth().orElseThrow());
  }

  @Test
  void thePriceIsTheNextMwThenTheLastAndNoneOutOfMerit() {
    List<Unit> units = List.of(line("A", 5), line("B", 8));
    assertEquals(8, of(units, 100, 0).price().orElseThrow());
    assertEquals(Margins.Basis.LAST_MW, of(units, 100, 100).basis());
    assertEquals(8, of(units, 100, 100).price().orElseThrow());
    assertTrue(of(units, 50, 50).price().isEmpty());
  }

  @Test
  void aValvePointHasTwoSlopesAndMakesThePriceLocal() {
    Unit valved =
        Unit.of("V", 0, 100, CostCurve.of(Polynomial.of(0, 8, 0), new ValvePoints(30, 0.1, 0)));
    Margins margins = of(List.of(valved, line("B", 9)), 10 * Math.PI, 50);
    assertEquals(5, margins.units().get(0).incrementalBelow(), 1e-9);
    assertEquals(11, margins.units().get(0).incrementalAbove(), 1e-9);
    assertEquals(9, margins.price().orElseThrow());
    assertTrue(margins.isLocal());
  }

  @Test
  void lossesRaiseThePriceByThePenaltyFactor() {
    DispatchProblem problem =
        DispatchProblem.of("case", List.of(line("A", 9)), 47.5)
            .withLosses(KronLosses.perUnit(100, new double[][] {{0.1}}, new double[1], 0));
    Margins margins = Margins.of(problem, new double[] {50});
    assertEquals(1 / 0.9, margins.units().get(0).penaltyFactor(), 1e-12);
    assertEquals(10, margins.price().orElseThrow(), 1e-12);
  }
}
