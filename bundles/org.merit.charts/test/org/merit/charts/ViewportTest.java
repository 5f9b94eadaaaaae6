package org.merit.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Unit;

class ViewportTest {
  private final Graphics2D graphics =
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

  @BeforeAll
  static void needsAFont() {
    Assumptions.assumeTrue(Svg.obstacle().isEmpty());
  }

  private Viewport drawn(JFreeChart chart) {
    Viewport view = new Viewport(chart);
    view.draw(graphics, 900, 400, new Marks(Optional.of("B"), OptionalInt.of(3), Optional.empty()));
    return view;
  }

  private static double x(JFreeChart chart, Viewport view, double value) {
    return chart
        .getXYPlot()
        .getDomainAxis()
        .valueToJava2D(value, view.area(), RectangleEdge.BOTTOM);
  }

  private static Reading read(JFreeChart chart, Viewport view, double x, double y) {
    return view.read(
            x(chart, view, x),
            chart.getXYPlot().getRangeAxis().valueToJava2D(y, view.area(), RectangleEdge.LEFT))
        .orElseThrow();
  }

  @Test
  void theRowsOfALargeFleetAreZoomedAndScrolledWithinTheChart() {
    List<Unit> units =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    Unit.of("G" + i, 0, 1, CostCurve.quadratic(0, i, 0))
                        .withCommitment(Commitment.FREE))
            .toList();
    DispatchProblem problem = DispatchProblem.ofProfile("", units, 0, 0);
    JFreeChart chart =
        OnOffChart.of(
            problem, problem.complete(Schedule.ofPeriods(new double[2][1000])), Theme.LIGHT);
    Viewport view = drawn(chart);
    ValueAxis rows = chart.getXYPlot().getRangeAxis();
    Range whole = rows.getRange();
    view.zoomUpAbout(view.area().getCenterY(), 0.01);
    view.pan(0, -1000);
    assertEquals(whole.getUpperBound(), rows.getUpperBound(), 1e-6);
    assertEquals(whole.getLength() / 100, rows.getRange().getLength(), 1e-6);
    assertEquals(Optional.of("G999"), read(chart, view, 1, 1000).unit());
    view.zoomUpAbout(view.area().getCenterY(), 200);
    assertEquals(whole, rows.getRange());
  }

  @Test
  void aYearIsStackedByKindAndShowsItsRealHoursWhenZoomed() {
    List<Unit> units =
        List.of(
            Unit.of("A", 0, 50, CostCurve.quadratic(0, 30, 0)).withKind("gas"),
            Unit.of("B", 0, 50, CostCurve.quadratic(0, 40, 0)).withKind("gas"),
            Unit.of("W", 0, 50, CostCurve.quadratic(0, 0, 0)).withKind("wind"));
    double[][] outputs = new double[8784][];
    Arrays.setAll(outputs, hour -> new double[] {10, 20, hour % 2 == 0 ? 10 : 30});
    double[] demands = Arrays.stream(outputs).mapToDouble(row -> 30 + row[2]).toArray();
    JFreeChart chart =
        StackedChart.of(
            DispatchProblem.ofProfile("", units, demands),
            Schedule.ofPeriods(outputs),
            Theme.LIGHT);
    assertEquals(
        KindColours.of("Wind", Theme.LIGHT), chart.getXYPlot().getRenderer().getSeriesPaint(0));
    Viewport view = drawn(chart);
    assertEquals(
        List.of("Hours 4993 to 5016, means", "Demand: 50 MW", "W (wind): 20 MW"),
        read(chart, view, 5000, 5).lines());
    view.zoomAcross(x(chart, view, 4990), x(chart, view, 5010));
    assertEquals("Hour", chart.getXYPlot().getDomainAxis().getLabel());
    assertEquals(
        new Reading(
            List.of("Hour 5000", "Demand: 60 MW", "gas: 30 MW", "B (gas): 20 MW"),
            Optional.of("B"),
            OptionalInt.of(4999),
            Optional.empty()),
        read(chart, view, 5000, 45));
    view.pan(1e6, 0);
    assertEquals(8784.5, chart.getXYPlot().getDomainAxis().getUpperBound(), 1e-6);
    view.reset();
    assertFalse(view.isZoomed());
    assertEquals(2 * 366, chart.getXYPlot().getDataset().getItemCount(0));
  }

  @Test
  void aThinnedCurveReadsItsTrueFiguresAndItsGaps() {
    Curve price = PeriodChart.curve("Price", 8784, hour -> hour == 99 ? Double.NaN : hour);
    JFreeChart chart = PeriodChart.of(List.of(price), "hour", "Price ($/MWh)", Theme.DARK);
    Viewport view = drawn(chart);
    assertEquals(List.of("Hour 7001", "Price: 7000 $/MWh"), read(chart, view, 7001, 50).lines());
    assertEquals(List.of("Hour 100", "Price: none"), read(chart, view, 100, 50).lines());
  }

  @Test
  void aBoxReadsItsCostsAndNotItsGaps() {
    Viewport view =
        drawn(
            BoxChart.of(
                List.of(new Box("a", 1, 2, 3, 4, 5), Box.empty("b")),
                CostScale.gap("optimum", 1),
                Theme.LIGHT));
    assertEquals(
        "Median cost: 3",
        view.read(view.area().getCenterX(), view.area().getMinY() + 5)
            .orElseThrow()
            .lines()
            .get(1));
    view.zoomAbout(view.area().getCenterX(), 0, 0.5);
    assertTrue(view.isZoomed());
  }

  @Test
  void aTitleThatIsTooLongKeepsItsUnitOfMeasure() {
    String title =
        AxisTitle.fitted(
            Axes.linear("The marginal price of energy ($/MWh)", Theme.LIGHT),
            graphics,
            new Rectangle2D.Double(0, 0, 900, 130),
            RectangleEdge.LEFT);
    assertTrue(title.startsWith("The") && title.endsWith("… ($/MWh)"), title);
    assertTrue(graphics.getFontMetrics(Look.NORMAL).stringWidth(title) <= 130);
  }

  @Test
  void theUsualKindsAllDifferInBothThemes() {
    List<String> kinds =
        List.of(
            "coal", "lignite", "gas", "CCGT", "OCGT", "oil", "nuclear", "hydro", "wind", "solar",
            "biomass", "storage", "", "tidal");
    for (Theme theme : List.of(Theme.LIGHT, Theme.DARK)) {
      assertEquals(
          kinds.size(), kinds.stream().map(kind -> KindColours.of(kind, theme)).distinct().count());
    }
  }
}
