package org.merit.solver.exact.internal.lambda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.KronLosses;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Unit;
import org.merit.dispatch.ValvePoints;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.solver.RefusalException;
import org.merit.solver.Settings;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;
import org.merit.solver.runner.Task;

class LambdaTest {
  private static RunResult solve(DispatchProblem problem) throws RefusalException {
    Lambda solver = new Lambda();
    return Task.of(solver, problem, Settings.defaults(solver), Budget.UNLIMITED)
        .run(1, RunMonitor.NONE);
  }

  private static DispatchProblem open(String name) throws InputException {
    return Cases.standard().open(name, Path.of("")).problem();
  }

  @Test
  void publishedConvexCasesAreProven() throws Exception {
    assertEquals(8194.3561, solve(open("wood3")).lowerBound().orElseThrow(), 1e-4);
    assertEquals(605.9984, solve(open("ieee30_6")).lowerBound().orElseThrow(), 1e-4);
  }

  @Test
  void aRefusalNamesTheUnitAndTheCause() {
    Map.of(
            "valve3",
            "G1 has valve points",
            "gaing6",
            "prohibited zone",
            "multifuel10",
            "G1 changes fuel")
        .forEach(
            (name, cause) -> {
              String message =
                  assertThrows(RefusalException.class, () -> solve(open(name))).getMessage();
              assertTrue(message.contains(cause) && message.contains("default solver"), message);
            });
  }

  @Test
  void concaveCostsAndAnIndefiniteMatrixAreRefused() {
    Unit line = Unit.of("A", 0, 100, CostCurve.quadratic(0, 5, 0));
    Unit concave =
        Unit.of(
            "B",
            0,
            100,
            CostCurve.piecewiseLinear(new double[] {0, 50, 100}, new double[] {0, 500, 600}));
    assertThrows(
        RefusalException.class,
        () -> solve(DispatchProblem.of("case", List.of(line, concave), 90)));
    KronLosses saddle =
        KronLosses.perUnit(100, new double[][] {{0.01, 0.02}, {0.02, 0.01}}, new double[2], 0);
    assertThrows(
        RefusalException.class,
        () -> solve(DispatchProblem.of("case", List.of(line, line), 90).withLosses(saddle)));
  }

  @Test
  void aFallingCostDoesNotOverrunTheDemand() throws Exception {
    List<Unit> units =
        List.of(
            Unit.of("A", 0, 100, CostCurve.quadratic(0, -5, 0)),
            Unit.of("B", -20, 100, CostCurve.quadratic(0, 3, 0)));
    assertEquals(
        -5 * 60 - 3 * 20,
        solve(DispatchProblem.of("case", units, 40)).lowerBound().orElseThrow(),
        1e-7);
  }

  @Test
  void randomFleetsAreProvenAndTheirPriceIsTheSlopeOfTheCost() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 300; k++) {
      DispatchProblem problem = draw(random);
      RunResult result = solve(problem);
      assertEquals(Status.OPTIMAL, result.status(), "case " + k + result.findings());
      double more = solve(problem.withDemand(problem.demandMw() + 1e-4)).cost().orElseThrow();
      double price =
          Margins.of(problem, result.audit().orElseThrow().schedule().outputsMw(0))
              .price()
              .orElseThrow();
      assertEquals((more - result.cost().orElseThrow()) / 1e-4, price, 1e-3, "case " + k);
    }
  }

  private static DispatchProblem draw(SplittableRandom random) {
    int size = random.nextInt(1, 8);
    List<Unit> units = new ArrayList<>();
    double[] outputs = new double[size];
    double[] shared = random.doubles(size, -0.05, 0.1).toArray();
    double[][] b = new double[size][size];
    for (int i = 0; i < size; i++) {
      double price = random.nextInt(5, 12);
      CostCurve curve =
          switch (random.nextInt(3)) {
            case 0 -> CostCurve.quadratic(10, price, 0.01 * random.nextInt(2));
            case 1 -> CostCurve.of(new Polynomial(0, price, 0.01, 1e-5), ValvePoints.NONE);
            default ->
                CostCurve.piecewiseLinear(
                    new double[] {-20, 80, 200}, new double[] {0, 100 * price, 250 * price});
          };
      Unit unit =
          Unit.of("G" + i, random.nextInt(-20, 50), 200, curve)
              .withRamp(RampLimits.from(100, 90, 110));
      units.add(i > 0 && random.nextInt(6) == 0 ? unit.outOfService() : unit);
      outputs[i] = units.get(i).window().clamp(random.nextDouble(51, 189));
      double own = shared[i];
      Arrays.setAll(b[i], j -> own * shared[j]);
      b[i][i] += 0.002 * random.nextInt(2);
    }
    DispatchProblem problem =
        DispatchProblem.of("random", units, 0)
            .withLosses(
                random.nextBoolean()
                    ? KronLosses.NONE
                    : KronLosses.perUnit(100, b, new double[size], 0.001));
    return problem.withDemand(problem.deliveredMw(outputs));
  }
}
