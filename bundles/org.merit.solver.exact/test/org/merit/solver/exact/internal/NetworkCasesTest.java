package org.merit.solver.exact.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Margins;
import org.merit.dispatch.NodalPrices;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Series;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.Unit;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Network;
import org.merit.solver.RefusalException;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;

/** Two buses, by hand: a cheap unit in the west, and a dear one beside the load in the east. */
class NetworkCasesTest {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final Unit CHEAP = Unit.of("Cheap", 0, 200, CostCurve.quadratic(0, 20, 0));
  private static final Unit DEAR = Unit.of("Dear", 0, 50, CostCurve.quadratic(0, 50, 0));
  private static final Line TIE = Line.of("Tie", 0, 1, 0.1, 80);

  private static DispatchProblem problem(Unit west, double loadMw, Line... lines) {
    return DispatchProblem.of("two buses", List.of(west, DEAR), loadMw)
        .with(
            Network.of(
                List.of(Bus.of("West", 0), Bus.of("East", 1)), List.of(lines), List.of(), 0, 1));
  }

  private static String reason(DispatchProblem problem) throws RefusalException {
    RunResult result = Solving.solve(problem);
    assertEquals(Status.INFEASIBLE, result.status());
    return result.findings().get(0).message();
  }

  @Test
  void aLineThatIsExactlyFullGivesTheCostOfTheNextMw() throws RefusalException {
    Prices prices = Solving.solve(problem(CHEAP, 80, TIE)).prices();
    assertEquals(50, prices.at(Price.ENERGY, 0));
    assertArrayEquals(new double[] {20, 50}, prices.nodal(0).orElseThrow().busPrices());
  }

  @Test
  void withoutANextMwThePriceIsThatOfTheLast() throws RefusalException {
    Prices prices = Solving.solve(problem(CHEAP, 130, TIE)).prices();
    assertEquals(50, prices.at(Price.ENERGY, 0));
    assertEquals(Margins.Basis.LAST_MW, prices.basis(Price.ENERGY, 0));
  }

  @Test
  void loadIsShedBehindTheLine() throws RefusalException {
    RunResult result = Solving.solve(problem(CHEAP, 150, TIE).with(new Shedding(1000)));
    assertEquals(80 * 20 + 50 * 50 + 20 * 1000, result.cost().orElseThrow(), 1e-6);
    assertEquals(
        List.of(new NodalPrices.Binding(0, -1, 980)),
        result.prices().nodal(0).orElseThrow().bindings());
  }

  @Test
  void aBusWithNothingOnItWouldShedItsNextMw() throws RefusalException {
    DispatchProblem problem =
        DispatchProblem.of("apart", List.of(CHEAP), 50)
            .with(
                Network.of(List.of(Bus.of("West", 1), Bus.of("Empty", 0)), List.of(), List.of(), 0))
            .with(new Shedding(1000));
    assertArrayEquals(
        new double[] {20, 1000},
        Solving.solve(problem).prices().nodal(0).orElseThrow().busPrices());
  }

  @Test
  void anInfeasibleCaseNamesThePeriodTheBusAndTheLine() throws RefusalException {
    assertEquals(
        "hour 2: 20 MW of load cannot be served: 20 MW at bus East. At their limits: line Tie (80 MW).",
        reason(problem(CHEAP, 100, TIE).withProfile(100, 150, 100)));
    assertEquals(
        "20 MW of load cannot be served: 20 MW at bus East. At their limits: line Tie after the loss of line Twin (80 MW).",
        reason(problem(CHEAP, 150, TIE, Line.of("Twin", 0, 1, 0.1, 500).withOutage())));
  }

  @Test
  void outputThatCannotBeCarriedAwayIsNamed() throws RefusalException {
    assertEquals(
        "15 MW must be generated that the network cannot carry away: 15 MW at bus West. At their limits: line Tie (80 MW).",
        reason(problem(CHEAP.withRequired(Series.of(95)), 100, TIE)));
  }

  @Test
  void aLoopFlowThatNoDispatchCuresIsNamed() throws RefusalException {
    // The shift keeps the two flows 200 MW apart, and the limits allow 160.
    Line shifter = new Line("Shifter", 0, 1, 1000, 0.2, 80, -FREE, FREE, 80, true, false);
    assertTrue(
        reason(problem(CHEAP, 60, TIE, shifter))
            .startsWith(
                "Whatever the units do, the lines are at least 40 MW beyond their limits: 40 MW on line "));
  }

  @Test
  void aLongProfileIsProvenInBlocks() throws RefusalException {
    double[] loads = IntStream.range(0, 2600).mapToDouble(t -> t % 2 == 0 ? 60 : 100).toArray();
    RunResult result = Solving.solve(problem(CHEAP, 1, TIE).withProfile(loads));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(1300 * (1200 + 1600 + 1000), result.cost().orElseThrow(), 1e-3);
    assertArrayEquals(new double[] {20, 50}, result.prices().nodal(2599).orElseThrow().busPrices());
  }
}
