package org.merit.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.merit.charts.network.NetworkElement;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Series;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.dispatch.Unit;
import org.merit.solver.runner.TracePoint;

/** Every figure here is worked out by hand. */
class CommitmentChartsTest {
  private static final Unit COAL =
      Unit.of("Coal", 20, 100, CostCurve.quadratic(0, 20, 0))
          .withKind("coal")
          .withCommitment(Commitment.FREE);
  private static final Unit GAS =
      Unit.of("Gas", 30, 80, CostCurve.quadratic(0, 10, 0))
          .withKind("gas")
          .withRamp(new RampLimits(OptionalDouble.empty(), 5, 5))
          .withCommitment(
              Commitment.FREE
                  .withInitial(-4)
                  .withLimits(50, 60)
                  .withCosts(List.of(new Commitment.StartCost(0, 700)), 0));
  private static final Unit WIND =
      Unit.of("Wind", 0, 100, CostCurve.quadratic(0, 0, 0))
          .withKind("wind")
          .withAvailable(Series.ofPeriods(90, 10, 0));

  /**
   * Wind fills the battery and is curtailed; then gas starts, and the battery gives its energy
   * back.
   */
  private static final DispatchProblem DAY =
      DispatchProblem.ofProfile("", List.of(COAL, GAS, WIND), 60, 120, 110)
          .with(new Storage(List.of(Store.of("Battery", 20, 40, 1))));

  private static final Audit RUN =
      Audit.of(
          DAY,
          Schedule.ofPeriods(new double[][] {{20, 0, 60}, {40, 50, 10}, {55, 55, 0}})
              .with(Quantity.CHARGE, new double[][] {{20}, {0}, {0}})
              .with(Quantity.DISCHARGE, new double[][] {{0}, {20}, {0}}));

  private static LivePlot plot(String title) {
    return (LivePlot)
        ScheduleChart.all(DAY, RUN, Prices.NONE).stream()
            .filter(each -> each.title().equals(title))
            .findFirst()
            .orElseThrow()
            .chart()
            .apply(Theme.LIGHT)
            .getXYPlot();
  }

  private static MeritOrder order(int period) {
    return new MeritOrder(DAY, RUN, Prices.NONE, false, period);
  }

  private static List<String> ends(MeritOrder order) {
    return IntStream.range(0, order.blocks().size())
        .mapToObj(k -> order.blocks().get(k).use() + " " + Figures.brief(order.startMw(k + 1)))
        .toList();
  }

  @Test
  void theStackHasDischargeAndCurtailmentOnTopAndChargeBelowZero() {
    assertEquals(List.of(), RUN.findings());
    LivePlot stack = plot("Dispatch");
    assertEquals(
        List.of("Hour 1", "Demand: 60 MW", "Charge: 20 MW", "Battery: 20 MW"),
        stack.read(1, -19).orElseThrow().lines());
    assertEquals(
        List.of("Hour 1", "Demand: 60 MW", "Curtailed: 30 MW", "Wind (wind): 30 MW curtailed"),
        stack.read(1, 81).orElseThrow().lines());
    assertEquals(
        Optional.of(NetworkElement.store("Battery")), stack.read(2, 101).orElseThrow().element());
    assertEquals(new Range(-20, 120), stack.getDataRange(stack.getRangeAxis()));
  }

  @Test
  void theOnOffChartReadsASpellWithItsStartAndSelectsItsUnit() {
    LivePlot chart = plot("On/Off");
    Reading reading = chart.read(3, 1).orElseThrow();
    assertEquals(
        List.of("Gas (gas)", "Hour 3: on, 55 MW", "On in hours 2 to 3 (2 h)", "Start cost: 700 $"),
        reading.lines());
    assertEquals(Optional.of("Gas"), reading.unit());
    assertEquals(OptionalInt.of(2), reading.period());
    assertEquals(
        List.of("Gas (gas)", "Hour 1: off", "Off in hour 1 (1 h)"),
        chart.read(1, 1).orElseThrow().lines());
    assertEquals(Optional.empty(), chart.read(1, 3));
  }

  @Test
  void aYearIsShownInDaysAndOneHourOnOrOffStillShows() {
    double[][] outputs = new double[8784][1];
    outputs[30][0] = 20;
    outputs[40][0] = 40;
    DispatchProblem year = DispatchProblem.ofProfile("", List.of(COAL), new double[8784]);
    LivePlot chart =
        (LivePlot)
            OnOffChart.of(year, year.complete(Schedule.ofPeriods(outputs)), Theme.LIGHT)
                .getXYPlot();
    assertEquals(
        List.of("Coal (coal)", "Hours 25 to 48: on for 2 h, 2 starts", "Mean output: 2.5 MW"),
        chart.read(26, 1).orElseThrow().lines());
    assertEquals(
        List.of(0, 1, OnOffPainter.SHADES - 1, OnOffPainter.SHADES),
        IntStream.of(0, 1, 23, 24).mapToObj(on -> OnOffPainter.shade(on, 24)).toList());
  }

  @Test
  void storedEnergyRunsFromBeforeTheFirstPeriodToTheEndOfEach() {
    LivePlot chart = plot("Stored energy");
    assertEquals(
        List.of(0.0, 20.0, 0.0, 0.0),
        IntStream.range(0, 4).mapToObj(k -> chart.getDataset().getYValue(0, k)).toList());
    assertEquals(
        List.of(
            "Battery, hour 2",
            "Before: 20 MWh",
            "After: 0 MWh",
            "Capacity: 40 MWh",
            "Discharge: 20 MW"),
        chart.read(2, 5).orElseThrow().lines());
  }

  @Test
  void aYearOfDailyCyclesIsReadAsEachDaysRange() {
    double[][] charge = new double[8784][1];
    double[][] discharge = new double[8784][1];
    IntStream.range(0, 8784).forEach(hour -> (hour % 24 < 12 ? charge : discharge)[hour][0] = 1);
    DispatchProblem year =
        DispatchProblem.ofProfile("", List.of(COAL), new double[8784])
            .with(new Storage(DAY.stores()));
    Schedule series =
        year.complete(
            Schedule.ofPeriods(new double[8784][1])
                .with(Quantity.CHARGE, charge)
                .with(Quantity.DISCHARGE, discharge));
    LivePlot chart = (LivePlot) StoredEnergyChart.of(year, series, Theme.LIGHT).getXYPlot();
    assertEquals(366, chart.getDataset().getItemCount(0));
    assertEquals(
        List.of("Battery, hours 25 to 48", "Mean: 6 MWh", "Least: 0 MWh", "Most: 12 MWh"),
        chart.read(30, 1).orElseThrow().lines());
  }

  @Test
  void aUnitThatIsOffOffersNothingAndChargingAddsToTheLoad() {
    assertEquals(List.of("FORCED 20", "RUNNING 80", "SPARE 110", "SPARE 190"), ends(order(0)));
    assertEquals(80, order(0).loadMw());
    assertEquals(
        "Off, and left out: Gas. Stores charge 20.0 MW.", new MeritWords(order(0)).caveats());
  }

  @Test
  void aStartIsBoundByItsOwnLimitAndNotByTheRampFromZero() {
    // Gas must give 50 MW to reach 55 in the next hour, and may give no more as it starts.
    assertEquals(
        List.of(
            "FORCED 20", "FORCED 70", "DISCHARGE 90", "RUNNING 100", "RUNNING 120", "SPARE 180"),
        ends(order(1)));
    assertTrue(new MeritWords(order(1)).caveats().contains("Held by a start or a stop: Gas."));
  }

  @Test
  void theBarsOfOnePeriodSayWhichUnitIsOff() {
    DispatchProblem hour = DispatchProblem.of("", List.of(COAL, GAS), 25);
    LivePlot bars =
        (LivePlot)
            DispatchChart.of(hour, hour.complete(Schedule.ofMw(25, 0)), Theme.LIGHT).getXYPlot();
    assertEquals(
        List.of("Gas (gas)", "Off", "Limits while on: 30 to 80 MW"),
        bars.read(2, 0).orElseThrow().lines());
    assertEquals(1, bars.getDataset().getItemCount(bars.getDataset().indexOf("Limits")));
  }

  @Test
  void costAndBoundAreStepsByTheClockThoughTheEvaluationsStandStill() {
    Closing closing = new Closing();
    closing.note(1, new TracePoint(1, 0, Double.POSITIVE_INFINITY, false, 90, Map.of()));
    closing.note(2, new TracePoint(1, 0, 100, true, 95, Map.of()));
    XYDataset data = closing.chart(5, "$", Theme.LIGHT).getXYPlot().getDataset();
    assertEquals(List.of(2.0, 100.0), List.of(data.getXValue(0, 0), data.getYValue(0, 0)));
    assertEquals(List.of(5.0, 95.0), List.of(data.getXValue(1, 3), data.getYValue(1, 3)));
    assertEquals(
        "best so far 100.0000 $, bound 95.0000 $, gap 5.0000%",
        Closing.words(OptionalDouble.of(100), closing.bound(), "$"));
  }

  @Test
  void aRunInWindowsShowsHowMuchIsDone() {
    Closing closing = new Closing();
    closing.note(
        1,
        new TracePoint(1, 0, Double.POSITIVE_INFINITY, false, Double.NEGATIVE_INFINITY, Map.of()));
    closing.advance(2, 0.25);
    XYDataset data = closing.chart(3, "$", Theme.LIGHT).getXYPlot().getDataset();
    assertEquals(List.of(2.0, 25.0), List.of(data.getXValue(0, 1), data.getYValue(0, 1)));
  }
}
