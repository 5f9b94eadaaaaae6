package org.merit.solver.exact.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.Convexity;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.CostPart;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.KronLosses;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.Price;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Series;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.dispatch.Unit;
import org.merit.dispatch.ValvePoints;
import org.merit.formats.BuiltInCases;
import org.merit.solver.RefusalException;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;

/** By hand: a cheap unit with a high minimum, and a dear one that is free to run anywhere. */
class CommitmentCasesTest {
  private static final Unit PEAKER = Unit.of("Peaker", 0, 100, CostCurve.quadratic(0, 50, 0));
  private static final Commitment RULE =
      Commitment.FREE.withInitial(-5).withCosts(List.of(new Commitment.StartCost(0, 1000)), 0);

  private static DispatchProblem problem(Commitment rule, double... demands) {
    return DispatchProblem.ofProfile(
        "two units",
        List.of(
            Unit.of("Base", 60, 150, CostCurve.quadratic(0, 20, 0)).withCommitment(rule), PEAKER),
        demands);
  }

  private static DispatchProblem withStore(Store store, double... demands) {
    return DispatchProblem.ofProfile(
            "a store",
            List.of(Unit.of("Base", 0, 100, CostCurve.quadratic(0, 20, 0)), PEAKER),
            demands)
        .with(new Storage(List.of(store)));
  }

  @Test
  void pricesHoldTheCommitment() throws RefusalException {
    RunResult result = Solving.solve(problem(RULE, 40, 100, 170));
    assertEquals(2000 + 1000 + 2000 + 3000 + 1000, result.cost().orElseThrow(), 1e-6);
    assertEquals(1000, result.audit().orElseThrow().costParts().get(CostPart.STARTS), 1e-9);
    assertArrayEquals(new double[] {50, 20, 50}, Solving.prices(result, Price.ENERGY));
    assertEquals(Optional.of(Convexity.HELD), result.prices().localReason());
    assertEquals("commitment-gap", result.findings().get(0).code());
  }

  /** Its cuts put fractional bounds on the counts. The optimum is the published one. */
  @Test
  void sixtyOfKazarlisUnitsAreProven() throws RefusalException {
    DispatchProblem ten = BuiltInCases.load("kazarlis10").problem();
    double[] demands = IntStream.range(0, 24).mapToDouble(t -> 6 * ten.demandMw(t)).toArray();
    DispatchProblem sixty =
        DispatchProblem.ofProfile(
                "sixty",
                Collections.nCopies(6, ten.units()).stream().flatMap(List::stream).toList(),
                demands)
            .with(
                new Reserve(Series.ofPeriods(Arrays.stream(demands).map(mw -> mw / 10).toArray())));
    RunResult result = Solving.solve(Solving.EXACT, sixty, Map.of("gap", "1e-7"), 100);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(3_359_955.011, result.cost().orElseThrow(), 1e-3);
  }

  @Test
  void aSinglePeriodIsCommittedToo() throws RefusalException {
    RunResult result = Solving.solve(problem(RULE.withLimits(80, 80), 1).withDemand(100));
    assertEquals(1000 + 1600 + 1000, result.cost().orElseThrow(), 1e-6);
    assertEquals(50, result.prices().at(Price.ENERGY, 0));
  }

  @Test
  void aMinimumTimeThatCannotBeKeptIsNamed() throws RefusalException {
    RunResult result = Solving.solve(problem(RULE.withMinimumTimes(2, 0), 120, 40));
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(
        "Demand of 40 MW in hour 2 is 20 MW less than the units must give once the hours before are met."
            + " What binds: the minimum times, ramps or start limits of Base.",
        result.findings().get(0).message());
  }

  /**
   * The first window starts the unit for a peak, not knowing that it must then run into the trough.
   */
  @Test
  void aWindowThatLeadsIntoADeadEndIsTakenBack() throws RefusalException {
    RunResult result =
        Solving.solve(
            Solving.EXACT,
            problem(RULE.withMinimumTimes(3, 0), 90, 90, 10, 10),
            Map.of("window", "1"),
            1000);
    assertEquals(200 * 50, result.cost().orElseThrow(), 1e-6);
  }

  @Test
  void lossesAndValvePointsAreChargedOnlyWhileOn() throws RefusalException {
    Unit rippled =
        Unit.of(
            "Base",
            60,
            150,
            CostCurve.of(Polynomial.of(500, 20, 0.01), new ValvePoints(100, 0.08, 60)));
    KronLosses losses =
        KronLosses.perUnit(100, new double[][] {{0.01, 0}, {0, 0.02}}, new double[2], 0);
    DispatchProblem both =
        DispatchProblem.of("both", List.of(rippled, PEAKER), 160).withLosses(losses);
    RunResult result =
        Solving.solve(
            Solving.EXACT,
            both.withUnits(List.of(rippled.withCommitment(RULE), PEAKER)).withProfile(160, 49.5),
            Map.of("gap", "1e-7"),
            100);
    // In the second hour the peaker gives 50 MW and loses half of one.
    assertEquals(
        1000 + Solving.solve(both).cost().orElseThrow() + 2500, result.cost().orElseThrow(), 1e-3);
    assertEquals(Status.OPTIMAL, result.status());
  }

  /** The 16.2 MWh that come out take 20 to put in, and leave the peaker at the margin. */
  @Test
  void aStoreMovesEnergyToThePeak() throws RefusalException {
    RunResult result = Solving.solve(withStore(Store.of("S", 50, 18, 0.9), 50, 150));
    assertEquals(170 * 20 + 33.8 * 50, result.cost().orElseThrow(), 1e-6);
    assertArrayEquals(new double[] {20, 50}, Solving.prices(result, Price.ENERGY));
  }

  @Test
  void aStoreAtTheMarginPassesItsLossesOn() throws RefusalException {
    RunResult result = Solving.solve(withStore(Store.of("S", 50, 100, 0.8), 50, 110));
    assertArrayEquals(new double[] {20, 20 / 0.64}, Solving.prices(result, Price.ENERGY), 1e-9);
  }

  @Test
  void aCyclicStoreStartsFull() throws RefusalException {
    Store store =
        Store.of("S", 50, 30, 1)
            .withLevels(new Store.Levels(Series.of(0), Series.of(30), OptionalDouble.empty(), 0));
    RunResult result = Solving.solve(withStore(store, 150, 50));
    assertEquals(180 * 20 + 20 * 50, result.cost().orElseThrow(), 1e-6);
    assertEquals(30, result.audit().orElseThrow().series().value(Quantity.ENERGY, 1, 0), 1e-9);
  }

  @Test
  void aLevelOutOfReachIsNamed() throws RefusalException {
    Store store =
        Store.of("S", 10, 50, 1)
            .withLevels(new Store.Levels(Series.of(0), Series.of(50), OptionalDouble.of(0), 25));
    assertEquals(
        "hour 2: Store S must hold at least 25 MWh, but cannot get over 20 MWh. Check its levels, its inflow and its limits.",
        Solving.solve(withStore(store, 50, 50)).findings().get(0).message());
  }
}
