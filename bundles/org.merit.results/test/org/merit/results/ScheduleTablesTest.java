package org.merit.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Series;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.dispatch.Unit;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.text.AtomicFiles;
import org.merit.operations.check.ScheduleFile;
import org.merit.operations.solve.SolveResult;
import org.merit.results.files.ResultFormat;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/**
 * Three half-hours of 50, 150 and 90 MW, at 0, 50 and 20 $/MWh. The battery fills up from spare
 * wind, and gives 16 MW at the peak, for which Peak starts (300 $) and then stops (40 $).
 */
class ScheduleTablesTest {
  private static final Unit PEAK =
      Unit.of("Peak", 30, 60, CostCurve.quadratic(200, 50, 0))
          .withKind("thermal")
          .withAvailable(Series.of(55))
          .withCommitment(
              Commitment.FREE
                  .withInitial(-5)
                  .withCosts(List.of(new Commitment.StartCost(0, 300)), 40));
  private static final Unit BASE =
      Unit.of("Base", 20, 100, CostCurve.quadratic(100, 20, 0)).withKind("thermal");
  private static final Store BATTERY =
      new Store(
          "Battery",
          0,
          new Store.Way(20, 0.8),
          new Store.Way(20, 1),
          new Store.Levels(Series.of(0), Series.of(10), OptionalDouble.of(0), 0),
          Series.of(0),
          0,
          2);
  private static final DispatchProblem PROBLEM =
      DispatchProblem.ofProfile(
              "evening",
              List.of(
                  BASE,
                  PEAK,
                  Unit.of("Farm", 0, 90, CostCurve.quadratic(0, 0, 0))
                      .withAvailable(Series.ofPeriods(80, 0, 10))),
              50,
              150,
              90)
          .withPeriodMinutes(30)
          .with(new Storage(List.of(BATTERY)));
  private static final Schedule SCHEDULE =
      Schedule.ofPeriods(new double[][] {{20, 0, 50}, {100, 34, 0}, {80, 0, 10}})
          .with(Quantity.CHARGE, new double[][] {{20}, {0}, {0}})
          .with(Quantity.DISCHARGE, new double[][] {{0}, {16}, {0}});
  private static final double UNKNOWN = Double.NaN;

  @TempDir Path folder = Path.of("");

  private static Prices.Builder prices(double... energy) {
    Prices.Builder prices = new Prices.Builder(energy.length);
    IntStream.range(0, energy.length)
        .forEach(period -> prices.set(Price.ENERGY, period, energy[period], Margins.Basis.NEXT_MW));
    return prices;
  }

  private static ResultTables at(double... prices) {
    return new ResultTables(Loop.dispatch(PROBLEM, SCHEDULE, prices(prices).build()));
  }

  private static void expect(Table table, String key, double... figures) {
    Column column = table.column(key).orElseThrow();
    assertArrayEquals(
        figures, IntStream.range(0, table.rows()).mapToDouble(column::number).toArray(), 1e-9, key);
  }

  @Test
  void aUnitPaysForItsStartsAndForNothingWhileItIsOff() {
    ResultTables tables = at(0, 50, 20);
    expect(tables.units(), "cost", 2150, 950 + 340, 0);
    expect(tables.units(), "hours_on", 1.5, 0.5, 1.5);
    expect(tables.units(), "starts", 0, 1, 0);
    expect(tables.kinds(), "cost", 3440, 0);
    expect(tables.periods(), "start_cost", 0, 300, 40);
    expect(tables.periods(), "units_on", 2, 3, 2);
    expect(tables.outputs(), "cost", 250, 0, 0, 1050, 1250, 0, 850, 40, 0);
    expect(tables.starts(), "hours_before", 5.5, 0.5);
    expect(tables.starts(), "cost", 300, 40);
    expect(tables.summary(), "cost", 3440 + 16);
  }

  @Test
  void onlyOutputThatCostsNothingIsCurtailed() {
    ResultTables tables = at(0, 50, 20);
    expect(tables.units(), "curtailed", UNKNOWN, UNKNOWN, 15);
    expect(tables.periods(), "curtailed", 30, 0, 0);
    expect(tables.summary(), "curtailed", 15);
  }

  @Test
  void theUnitThatSetsThePriceLosesItsStartAndItsStandingCost() {
    ResultTables tables = at(0, 50, 20);
    expect(tables.units(), "revenue", 3300, 850, 100);
    expect(tables.kinds(), "profit", 1150 - 440, 100);
    expect(tables.unitsAtLoss(), "profit", -440);
  }

  @Test
  void aStoreEarnsWhatItSellsLessWhatItBuys() {
    Table stores = at(5, 50, 20).stores();
    expect(stores, "charge", 10);
    expect(stores, "most_energy", 8);
    expect(stores, "purchases", 50);
    expect(stores, "profit", 400 - 50 - 16);
  }

  @Test
  void aMissingPriceLeavesUnknownOnlyTheRevenuesThatNeedIt() {
    expect(at(0, 50, UNKNOWN).units(), "profit", UNKNOWN, -440, UNKNOWN);
    expect(at(0, 50, UNKNOWN).kinds(), "profit", UNKNOWN, UNKNOWN);
    expect(at(UNKNOWN, UNKNOWN, UNKNOWN).stores(), "profit", UNKNOWN);
    assertEquals(0, at(UNKNOWN, UNKNOWN, UNKNOWN).unitsAtLoss().rows());
  }

  @Test
  void reserveIsPaidAndAUnitThatIsOffHasNoMargin() {
    DispatchProblem single =
        DispatchProblem.of("one", List.of(BASE, PEAK), 90).with(new Reserve(Series.of(10)));
    Prices prices = prices(23).set(Price.RESERVE, 0, 3, Margins.Basis.NEXT_MW).build();
    Table units = new ResultTables(Loop.dispatch(single, Schedule.ofMw(90, 0), prices)).units();
    expect(units, "revenue", 90 * 23 + 10 * 3, 0);
    expect(units, "incremental_cost_above", 20, UNKNOWN);
    Table missed =
        new ResultTables(Loop.dispatch(single, Schedule.ofMw(80, 0), Prices.NONE)).units();
    assertEquals("off", missed.column("limit").orElseThrow().shown(1));
  }

  @Test
  void theRentIsWhatLoadsAndStoresPayLessWhatUnitsEarn() {
    Store atC =
        new Store(
            "S", 2, BATTERY.charge(), BATTERY.discharge(), BATTERY.levels(), Series.of(0), 0, 0);
    DispatchProblem wired =
        Loop.problem(Loop.LINES).withDemand(140).with(new Storage(List.of(atC)));
    Schedule schedule = Schedule.ofMw(90, 60).with(Quantity.CHARGE, new double[][] {{10}});
    ResultTables tables = new ResultTables(Loop.dispatch(wired, schedule, Loop.prices(1)));
    expect(tables.network().orElseThrow().buses(), "charge", 0, 0, 10);
    expect(tables.units(), "revenue", 900, 1800);
    expect(tables.stores(), "purchases", 500);
    expect(tables.summary(), "congestion_rent", 140 * 50 + 500 - 2700);
  }

  @ParameterizedTest
  @EnumSource(ResultFormat.class)
  void aSavedResultIsReadBackWithEveryDecision(ResultFormat format) throws Exception {
    SolveResult solved = Given.solved(PROBLEM, SCHEDULE);
    Path file = folder.resolve("result." + format.extension());
    AtomicFiles.write(file, out -> format.write(out, solved, Scenario.NONE, List.of()));
    assertEquals(
        solved.audit().orElseThrow().series(), ScheduleFile.read(file, PROBLEM).schedule());
  }
}
