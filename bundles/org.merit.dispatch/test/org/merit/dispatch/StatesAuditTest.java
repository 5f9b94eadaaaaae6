package org.merit.dispatch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The audit of commitment and storage, by hand. The demand is always what the schedule supplies.
 */
class StatesAuditTest {
  private static final Commitment RULE =
      Commitment.FREE
          .withMinimumTimes(2, 2)
          .withInitial(-3)
          .withCosts(
              List.of(new Commitment.StartCost(2, 100), new Commitment.StartCost(4, 300)), 7);
  private static final Unit UNIT = Unit.of("G", 10, 100, CostCurve.quadratic(5, 2, 0));

  private static Audit audit(Unit unit, double... outputs) {
    return Audit.of(
        DispatchProblem.ofProfile("one unit", List.of(unit), outputs)
            .with(new Reserve(Series.of(0))),
        Schedule.ofHours(1, outputs));
  }

  private static Audit audit(Store store, double charge, double discharge) {
    DispatchProblem problem =
        DispatchProblem.ofProfile("a store", List.of(UNIT), 50 - charge, 50 + discharge)
            .withPeriodMinutes(120)
            .with(new Storage(List.of(store)));
    return Audit.of(
        problem,
        Schedule.ofHours(1, new double[] {50, 50})
            .with(Quantity.CHARGE, new double[][] {{charge}, {0}})
            .with(Quantity.DISCHARGE, new double[][] {{0}, {discharge}}));
  }

  private static List<String> messages(Audit audit) {
    return audit.findings().stream().map(Finding::message).toList();
  }

  @Test
  void aStartCostsByTheTimeOffAndAUnitThatIsOffCostsNothing() {
    Audit audit = audit(UNIT.withCommitment(RULE), 0, 20, 20, 0, 0, 20);
    assertEquals(List.of(), messages(audit));
    assertEquals(300 + 7 + 100, audit.costParts().get(CostPart.STARTS));
    assertEquals(407 + 3 * 45, audit.cost());
  }

  @Test
  void minimumTimesCountTheInitialHours() {
    assertEquals(
        List.of(
            "hour 1: G starts after 1 h, but must stay off for 2 h.",
            "hour 2: G stops after 1 h, but must stay on for 2 h."),
        messages(audit(UNIT.withCommitment(RULE.withInitial(-1)), 20, 0)));
  }

  @Test
  void startsAndStopsLimitOutputAndReserveInPlaceOfRamps() {
    Unit unit = UNIT.withRamp(RampLimits.from(0, 15, 15)).withCommitment(RULE.withLimits(50, 60));
    Audit audit = audit(unit, 40, 50, 55, 0);
    assertEquals(List.of(), messages(audit));
    assertArrayEquals(
        new double[] {10, 5, 5, 0},
        IntStream.range(0, 4)
            .mapToDouble(t -> audit.series().value(Quantity.RESERVE, t, 0))
            .toArray());
    assertEquals(
        List.of("start-max", "stop-max"),
        audit(unit, 55, 65, 0).findings().stream().map(Finding::code).toList());
  }

  @Test
  void aUnitAboveItsStopLimitCannotStopAtOnce() {
    Unit unit =
        UNIT.withRamp(RampLimits.from(70, 90, 90))
            .withCommitment(RULE.withInitial(9).withLimits(50, 60));
    assertEquals(
        List.of("hour 1: G stops from 70 MW, but can stop only from 60 MW."),
        messages(audit(unit, 0)));
  }

  @Test
  void aStoresLevelFollowsFromItsFlows() {
    Store plain = Store.of("S", 20, 100, 0.8);
    Store leaky =
        new Store("S", 0, plain.charge(), plain.discharge(), plain.levels(), Series.of(1), 0.5, 3);
    Audit audit = audit(leaky, 10, 2);
    // 2 (8 + 1) MWh, and then a quarter of that, less 2 (2.5 - 1).
    assertEquals(18, audit.series().value(Quantity.ENERGY, 0, 0), 1e-12);
    assertEquals(1.5, audit.series().value(Quantity.ENERGY, 1, 0), 1e-12);
    assertEquals(12, audit.costParts().get(CostPart.STORAGE));
    assertEquals(
        List.of("period 2: Store S holds -1 MWh, but that must be from 0 to 100 MWh."),
        messages(audit(leaky, 10, 3)));
  }

  @Test
  void aCyclicStoreMustEndAsItBegan() {
    Store store =
        Store.of("S", 20, 100, 1)
            .withLevels(new Store.Levels(Series.of(5), Series.of(100), OptionalDouble.empty(), 0));
    assertEquals(List.of(), messages(audit(store, 10, 10)));
    assertEquals(
        List.of("period 2: Store S must end as it began, but ends 4 MWh lower."),
        messages(audit(store, 10, 12)));
  }
}
