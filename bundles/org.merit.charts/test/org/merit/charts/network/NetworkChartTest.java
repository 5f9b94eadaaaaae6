package org.merit.charts.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.junit.jupiter.api.Test;
import org.merit.charts.ChartView;
import org.merit.charts.Marks;
import org.merit.charts.MeritChart;
import org.merit.charts.MeritOrder;
import org.merit.charts.Reading;
import org.merit.charts.ScheduleChart;
import org.merit.charts.Svg;
import org.merit.charts.Theme;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Margins;
import org.merit.dispatch.NodalPrices;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.dispatch.Unit;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Network;

/**
 * Three buses in a loop of equal lines, so two thirds of a transfer take the direct one. G1 at A
 * costs 10 $/MWh, G2 at B costs 30, and C takes 150 MW. Line CA carries 50 + G1 / 3 towards C, so
 * its 80 MW hold G1 to 90, and a further MW at C takes two of G2 less one of G1: 50 $/MWh.
 */
class NetworkChartTest {
  private static final String A = "<a>&A";
  private static final Prices PRICES =
      new Prices.Builder(1)
          .set(Price.ENERGY, 0, 50, Margins.Basis.NEXT_MW)
          .set(
              0,
              new NodalPrices(
                  new double[] {10, 30, 50}, List.of(new NodalPrices.Binding(2, -1, 60))))
          .build();
  private static final Line CA = Line.of("CA", 2, 0, 0.1, 80);

  @Test
  void theHeadlineAndThePointerGiveWhatBindsAndWhichWayItFlows() {
    JFreeChart chart = NetworkChart.of(state(loop(CA), 90, 60), Theme.LIGHT);
    assertEquals("At its limit: line CA. Prices: 10.00 to 50.00 $/MWh.", words(chart));
    ChartView view = drawn(chart);
    assertEquals(
        Reading.of(
            List.of(
                "Line CA",
                "80 MW from bus " + A + " to bus C",
                "Loading: 100.0% of 80 MW",
                "Worth of a MW more: 60.00 $/h"),
            NetworkElement.line("CA")),
        read(view, scene(chart).along(2, 0.5)));
    assertEquals(
        List.of("Bus B", "Price: 30.00 $/MWh", "Unit G2: 60 MW"),
        read(view, scene(chart).bus(1)).lines());
  }

  @Test
  void anOverloadIsNamedAndItsDispatchHasNoPrices() {
    NetworkState state = state(loop(CA), 150, 0);
    assertEquals(
        "Overloaded: line CA. The dispatch is not feasible, so it has no prices.",
        new NetworkWords(state).headline());
    assertEquals(
        List.of(Loading.UNKNOWN, Loading.LIGHT, Loading.OVERLOADED),
        Stream.of(0, 1, 2).map(state::loading).toList());
  }

  @Test
  void aLineThatIsOverloadedOnlyAfterAnOutageSaysSo() {
    // Without CA, all 150 MW reach C over BC, whose limit is 140.
    NetworkWords words = new NetworkWords(state(loop(CA.withOutage()), 60, 90));
    assertTrue(
        words.headline().startsWith("Overloaded: line BC after an outage."), words.headline());
    assertTrue(words.ofSpan(1).contains("If line CA is lost: 150 MW of 140 MW"));
  }

  @Test
  void zoomingKeepsThePointedBusInPlaceAndASelectionIsBroughtIntoSight() {
    JFreeChart chart = NetworkChart.of(state(loop(CA), 90, 60), Theme.DARK);
    ChartView view = drawn(chart);
    Point2D before = scene(chart).bus(2);
    view.zoomAbout(before.getX(), before.getY(), 0.1);
    assertEquals(0, before.distance(scene(chart).bus(2)), 1e-6);
    assertFalse(scene(chart).showsBus(1));
    view.reveal(new Marks(Optional.of("G2"), OptionalInt.empty(), Optional.empty()));
    assertTrue(scene(chart).showsBus(1));
    view.reset();
    assertFalse(view.isZoomed());
  }

  @Test
  void namesStayTextInSvg() {
    String svg =
        Svg.of(
            NetworkChart.of(
                NetworkState.of(loop(CA).network().orElseThrow(), List.of("G1", "G2"), List.of()),
                Theme.LIGHT),
            900,
            500,
            "c");
    assertTrue(svg.contains("&lt;a&gt;&amp;A<"));
    assertTrue(svg.contains("3 buses, 3 lines"));
    assertFalse(svg.contains("<a>"));
  }

  @Test
  void aShedPriceDoesNotFlattenTheColoursAndEqualPricesHaveNone() {
    PriceScale scale = PriceScale.of(new double[] {10, 20, 20, 20, 30, 10_000, Double.NaN});
    assertEquals(new PriceScale(10, 10, 30, 10_000), scale);
    assertEquals(
        4, Stream.of(10, 20, 30, 10_000).map(price -> scale.colour(price)).distinct().count());
    assertEquals(Optional.empty(), scale.colour(Double.NaN));
    assertEquals(Optional.empty(), PriceScale.of(new double[] {20, 20 + 1e-9}).colour(20));
  }

  @Test
  void theMeritOrderOfACongestedNetworkNamesEachBussMarginalUnit() {
    DispatchProblem problem = loop(CA);
    MeritOrder order =
        new MeritOrder(problem, Audit.of(problem, Schedule.ofMw(90, 60)), PRICES, false, 0);
    assertEquals(
        "Demand 150 MW. Bus prices 10.00 to 50.00 $/MWh (the band). Marginal at their own buses: G1, G2. Out of merit order: G2 runs at 30 $/MWh while G1 has room at 10. The order leaves out the network's limits.",
        words(MeritChart.of(order, Theme.LIGHT)));
  }

  @Test
  void theFlowsOfLinesAreNotAddedUpInAChart() {
    DispatchProblem problem = loop(CA).withProfile(150, 90);
    Audit audit = Audit.of(problem, Schedule.ofPeriods(new double[][] {{90, 60}, {90, 0}}));
    assertEquals(
        List.of("Dispatch"),
        ScheduleChart.all(problem, audit, Prices.NONE).stream().map(ScheduleChart::title).toList());
  }

  @Test
  void aBusNamesItsStoreAndAUnitThatIsOff() {
    DispatchProblem plain = loop(CA);
    DispatchProblem problem =
        plain
            .withUnits(
                plain.units().stream().map(unit -> unit.withCommitment(Commitment.FREE)).toList())
            .with(new Storage(List.of(Store.of("Dam", 20, 40, 0.9))));
    Audit audit =
        Audit.of(problem, Schedule.ofMw(160, 0).with(Quantity.CHARGE, new double[][] {{10}}));
    NetworkState state =
        NetworkState.of(new NetworkState.Solved(problem, audit, Prices.NONE, false, 0));
    assertEquals(
        List.of("Unit G1: 160 MW", "Store Dam: charges 10 MW, ends with 9 MWh"),
        new NetworkWords(state).ofBus(0).subList(1, 3));
    assertEquals(List.of("Bus B", "Unit G2: off"), new NetworkWords(state).ofBus(1));
  }

  private static DispatchProblem loop(Line last) {
    List<Unit> units =
        List.of(
            Unit.of("G1", 0, 200, CostCurve.quadratic(0, 10, 0)),
            Unit.of("G2", 0, 200, CostCurve.quadratic(0, 30, 0)));
    List<Line> lines =
        List.of(
            Line.of("AB", 0, 1, 0.1, Double.POSITIVE_INFINITY),
            Line.of("BC", 1, 2, 0.1, 140),
            last);
    return DispatchProblem.of("loop", units, 150)
        .with(
            Network.of(
                List.of(Bus.of(A, 0), Bus.of("B", 0), Bus.of("C", 150)), lines, List.of(), 0, 1));
  }

  private static NetworkState state(DispatchProblem problem, double... outputsMw) {
    return NetworkState.of(
        new NetworkState.Solved(
            problem, Audit.of(problem, Schedule.ofMw(outputsMw)), PRICES, false, 0));
  }

  private static ChartView drawn(JFreeChart chart) {
    ChartView view = ChartView.of(chart);
    view.draw(
        new BufferedImage(800, 400, BufferedImage.TYPE_INT_RGB).createGraphics(),
        800,
        400,
        Marks.NONE);
    return view;
  }

  private static Scene scene(JFreeChart chart) {
    return ((NetworkPlot) chart.getPlot()).scene();
  }

  private static Reading read(ChartView view, Point2D at) {
    return view.read(at.getX(), at.getY()).orElseThrow();
  }

  private static String words(JFreeChart chart) {
    return ((TextTitle) chart.getSubtitle(0)).getText();
  }
}
