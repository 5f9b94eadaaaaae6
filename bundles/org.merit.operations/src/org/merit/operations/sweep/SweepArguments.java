package org.merit.operations.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Unit;
import org.merit.dispatch.network.Network;
import org.merit.operations.solve.Workers;
import org.merit.solver.RefusalException;
import org.merit.solver.Solver;

/** How a case is to be swept: what the options of {@code merit sweep} say. */
public record SweepArguments(
    Solver solver, double fromMw, double toMw, double stepMw, OptionalDouble seconds) {
  private static final int USUAL_STEPS = 50;

  /** Fills in what is not given, so that round steps span the limits of the units in service. */
  public static SweepArguments over(
      DispatchProblem problem,
      Solver solver,
      OptionalDouble fromMw,
      OptionalDouble toMw,
      OptionalDouble stepMw,
      OptionalDouble seconds) {
    double shuntMw = problem.network().map(Network::shuntMw).orElse(0.0);
    // A unit that can be switched off need give nothing.
    double least =
        problem.units().stream()
                .filter(Unit::inService)
                .mapToDouble(unit -> unit.mustRun(0) ? unit.minMw(0) : Math.min(0, unit.minMw(0)))
                .sum()
            - shuntMw;
    double most =
        problem.units().stream().filter(Unit::inService).mapToDouble(unit -> unit.maxMw(0)).sum()
            + problem.stores().stream().mapToDouble(store -> store.discharge().maxMw()).sum()
            - shuntMw;
    double step = stepMw.orElse(roundStep(Math.abs(toMw.orElse(most) - fromMw.orElse(least))));
    return new SweepArguments(
        solver,
        fromMw.orElse(multiple(least, step, RoundingMode.CEILING)),
        toMw.orElse(multiple(most, step, RoundingMode.FLOOR)),
        step,
        seconds);
  }

  /** Returns the sweep on all cores. */
  public SweepOperation request(SweepOperation.ProblemAt problems, Optional<Solver> reference)
      throws RefusalException {
    return new SweepOperation(
        solver,
        reference,
        problems,
        DemandSteps.of(fromMw, toMw, stepMw),
        seconds.orElse(SweepOperation.DEFAULT_SECONDS),
        Workers.allCores());
  }

  /** Returns 1, 2 or 5 times a power of ten. */
  private static double roundStep(double spanMw) {
    BigDecimal rough = BigDecimal.valueOf(spanMw > 0 ? spanMw / USUAL_STEPS : 1);
    int power = rough.precision() - rough.scale() - 1;
    int digit = rough.movePointLeft(power).intValue();
    int round = digit >= 5 ? 5 : Math.min(digit, 2);
    return BigDecimal.valueOf(round).scaleByPowerOfTen(power).doubleValue();
  }

  private static double multiple(double mw, double stepMw, RoundingMode mode) {
    BigDecimal step = BigDecimal.valueOf(stepMw);
    return BigDecimal.valueOf(mw).divide(step, 0, mode).multiply(step).doubleValue();
  }
}
