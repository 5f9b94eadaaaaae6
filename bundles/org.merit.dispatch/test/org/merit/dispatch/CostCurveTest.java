package org.merit.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CostCurveTest {
  @Property(seed = "1")
  void theRippleIsARectifiedSine(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double f = random.nextDouble(-5, 5);
    double output = random.nextDouble(0, 700);
    ValvePoints valves = new ValvePoints(-300, f, 100);
    double angle = f * (100 - output);
    assertEquals(Math.abs(300 * StrictMath.sin(angle)), valves.at(output), 1e-9);
    assertEquals(
        -300 * f * StrictMath.cos(angle) * Math.signum(StrictMath.sin(angle)),
        valves.slope(output, output),
        1e-8);
  }

  @Test
  void theCheaperFuelAppliesAtABreakpoint() {
    CostCurve curve =
        CostCurve.fuels(
            List.of(
                new CostSegment(0, 10, Polynomial.of(0, 3, 0), ValvePoints.NONE),
                new CostSegment(10, 20, Polynomial.of(0, 2, 0), ValvePoints.NONE)));
    assertEquals(27, curve.at(9));
    assertEquals(20, curve.at(10));
    assertEquals(50, curve.at(25));
    assertFalse(curve.covers(0, 21));
  }

  @Test
  void pointsAreJoinedByLinesEvenIfNotConvex() {
    CostCurve curve =
        CostCurve.piecewiseLinear(new double[] {10, 20, 40}, new double[] {100, 300, 400});
    assertEquals(200, curve.at(15));
    assertEquals(350, curve.at(30));
  }

  @Test
  void aCubicTermCounts() {
    assertEquals(1 + 4 + 12 + 32, CostCurve.of(new Polynomial(1, 2, 3, 4), ValvePoints.NONE).at(2));
  }
}
