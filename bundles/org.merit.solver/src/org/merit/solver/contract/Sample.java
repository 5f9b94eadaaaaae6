package org.merit.solver.contract;

import java.util.List;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.KronLosses;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.ProhibitedZone;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Series;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.dispatch.Unit;
import org.merit.dispatch.ValvePoints;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Link;
import org.merit.dispatch.network.Network;

/** A small problem whose optimum, in $/h, is worked out by hand. It shows one feature. */
record Sample(DispatchProblem problem, double optimum) {
  private static final Polynomial CHEAP = Polynomial.of(0, 2, 0.01);
  private static final Unit A = unit(CostCurve.of(CHEAP, ValvePoints.NONE));
  private static final Unit B = Unit.of("B", 0, 200, CostCurve.quadratic(0, 3, 0.01));

  static List<Sample> all() {
    Unit fixed = Unit.of("C", 20, 20, CostCurve.quadratic(0, 5, 0));
    Unit cubic = unit(CostCurve.of(new Polynomial(0, 2, 0, 1e-4), ValvePoints.NONE));
    KronLosses losses =
        KronLosses.perUnit(100, new double[][] {{0.01, 0}, {0, 0.01}}, new double[2], 0);
    CostCurve fuels =
        CostCurve.fuels(
            List.of(
                new CostSegment(0, 120, CHEAP, ValvePoints.NONE),
                new CostSegment(120, 200, Polynomial.of(-20, 2, 0.01), ValvePoints.NONE)));
    CostCurve lines =
        CostCurve.piecewiseLinear(new double[] {0, 100, 200}, new double[] {0, 200, 700});
    return List.of(
        // Incremental costs are equal at A = 100 and B = 50, which cost 300 and 175.
        new Sample(withB("two units", A), 475),
        new Sample(DispatchProblem.of("one unit", List.of(A), 100), 300),
        new Sample(DispatchProblem.of("a fixed unit", List.of(A, fixed, B), 170), 575),
        // A stops at 80: 224 + 259.
        new Sample(withB("a ramp limit", A.withRamp(RampLimits.from(60, 20, 50))), 483),
        // The zone's lower edge costs 261 + 216, and its upper edge 384 + 99.
        new Sample(withB("a zone", A.withZones(List.of(new ProhibitedZone(90, 120)))), 477),
        // The second fuel takes 20 off those 384 + 99.
        new Sample(withB("two fuels", unit(fuels)), 463),
        // The ripple is never negative, and vanishes at the smooth optimum.
        new Sample(
            withB("valve points", unit(CostCurve.of(CHEAP, new ValvePoints(20, Math.PI / 50, 0)))),
            475),
        // B's incremental cost of 4 lies between the slopes at A's corner: 200 + 175.
        new Sample(withB("straight lines", unit(lines)), 375),
        // Convex twins share equally, at 100 MW and 300 $/h each. Each loses 1 MW.
        new Sample(twins("losses", A, 198).withLosses(losses), 600),
        new Sample(twins("cubic costs", cubic, 200), 600),
        // The second hour has A = 150 and B = 100: 475 + 525 + 400.
        new Sample(withB("two hours", A).withProfile(150, 250), 1400),
        new Sample(withB("two half hours", A).withProfile(150, 250).withPeriodMinutes(30), 700),
        // A stops at 80, as under the ramp limit.
        new Sample(withB("availability", A.withAvailable(Series.of(80))), 483),
        // The adder makes A the twin of B: 75 MW and 281.25 $/h each.
        new Sample(withB("a cost adder", A.withCostAdder(Series.of(1))), 562.5),
        // B may hold only 20 MW, so A must hold 120 and stops at 80.
        new Sample(
            pair("reserve", A, B.withReserveMax(20), 150).with(new Reserve(Series.of(140))), 483),
        // At 3.5 $/MWh, A gives 75 and B 25, and 50 MW are shed: 206.25 + 81.25 + 175.
        new Sample(withB("shedding", A).with(new Shedding(3.5)), 462.5),
        // All the load is at B's bus, and the line holds A to 80.
        new Sample(wired("a line", List.of(Line.of("L", 0, 1, 0.1, 80)), List.of()), 483),
        // Two lines could carry 160 MW, but one must carry it all if the other is lost.
        new Sample(
            wired(
                "an outage",
                List.of(Line.of("L", 0, 1, 0.1, 80), Line.of("M", 0, 1, 0.1, 80).withOutage()),
                List.of()),
            483),
        new Sample(wired("a link", List.of(), List.of(new Link("K", 0, 1, -80, 80, 1))), 483),
        // B's start would cost 60 and save only 50, so A gives all 150 MW.
        new Sample(
            pair(
                "commitment",
                A,
                B.withCommitment(
                    Commitment.FREE
                        .withInitial(-1)
                        .withCosts(List.of(new Commitment.StartCost(0, 60)), 0)),
                150),
            525),
        // The store evens the two hours out at 150 MW each.
        new Sample(
            withB("a store", A)
                .withProfile(100, 200)
                .with(new Storage(List.of(Store.of("S", 60, 60, 1)))),
            950));
  }

  private static DispatchProblem wired(String name, List<Line> lines, List<Link> links) {
    return withB(name, A)
        .with(Network.of(List.of(Bus.of("West", 0), Bus.of("East", 150)), lines, links, 0, 1));
  }

  private static Unit unit(CostCurve curve) {
    return Unit.of("A", 0, 200, curve);
  }

  private static DispatchProblem pair(String name, Unit first, Unit second, double demandMw) {
    return DispatchProblem.of(name, List.of(first, second), demandMw);
  }

  private static DispatchProblem withB(String name, Unit first) {
    return pair(name, first, B, 150);
  }

  private static DispatchProblem twins(String name, Unit first, double demandMw) {
    return pair(name, first, Unit.of("B", 0, 200, first.curve()), demandMw);
  }

  /** Returns words that start a message. */
  String where() {
    return "On the case '" + problem.name() + "'";
  }
}
