package org.merit.solver.exact.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Unit;
import org.merit.dispatch.constraints.Score;
import org.merit.dispatch.curves.Pieces;
import org.merit.dispatch.network.Network;
import org.merit.engine.Engine;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.Run;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.program.Effort;
import org.merit.solver.program.ProgramSolver;
import org.merit.solver.runner.ReferenceSolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Finds the global optimum, and proves it with a lower bound. A node of the search counts as one
 * evaluation.
 */
@Component(service = Solver.class)
public final class Exact implements ReferenceSolver {
  private static final double DEFAULT_SECONDS = 30;
  private static final double MOST_VALVE_POINTS = 2e6;

  private final Engine engine;

  @Activate
  public Exact(@Reference Engine engine) {
    this.engine = engine;
  }

  @Override
  public String id() {
    return "exact";
  }

  @Override
  public String name() {
    return "Branch and bound, with a proof";
  }

  @Override
  public String description() {
    return "Finds the optimum and proves it. Use this unless you study solvers.";
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.CUBIC_COSTS,
        Feature.PIECEWISE_LINEAR_COSTS,
        Feature.VALVE_POINTS,
        Feature.MULTIPLE_FUELS,
        Feature.RAMP_LIMITS,
        Feature.PROHIBITED_ZONES,
        Feature.LOSSES,
        Feature.LOAD_PROFILE,
        Feature.PERIOD_LENGTH,
        Feature.AVAILABILITY,
        Feature.COST_ADDERS,
        Feature.RESERVE,
        Feature.SHEDDING,
        Feature.NETWORK,
        Feature.OUTAGES,
        Feature.ISLANDS,
        Feature.LINKS,
        Feature.COMMITMENT,
        Feature.STORAGE);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ExactSettings.GAP, ExactSettings.WINDOW);
  }

  @Override
  public Fitted fit(DispatchProblem problem, Settings given) {
    return ExactSettings.fit(problem, given);
  }

  @Override
  public void check(DispatchProblem problem, Settings settings) throws RefusalException {
    ExactSettings.checkWindow(problem, settings);
    if (UnitsOnly.drops(problem)
        && problem.losses().size() > ProgramSolver.MOST_UNITS_WITH_LOSSES) {
      throw new RefusalException(
          "exact cannot solve "
              + problem.name()
              + ": it takes reserve, commitment or storage with a B matrix for at most "
              + ProgramSolver.MOST_UNITS_WITH_LOSSES
              + " units, and there are "
              + problem.size()
              + ". Try --without losses, or drop the other. A heuristic can take reserve.");
    }
    if (problem.units().stream().mapToDouble(Pieces::valvePoints).sum() > MOST_VALVE_POINTS) {
      Unit worst =
          Collections.max(problem.units(), Comparator.comparingDouble(Pieces::valvePoints));
      throw new RefusalException(
          "exact cannot solve "
              + problem.name()
              + ": it has more than "
              + Figures.exact(MOST_VALVE_POINTS)
              + " valve points, and "
              + worst.name()
              + " has the most. Check that f is in radians per MW, or choose a heuristic.");
    }
  }

  @Override
  public Outcome solve(DispatchProblem problem, Settings settings, Run run) {
    Effort effort =
        new Effort(
            settings.get(ExactSettings.GAP),
            Long.MAX_VALUE,
            run::hasBudget,
            run::hasTimeToFinish,
            new Reporter(run));
    int window = ExactSettings.windowPeriods(problem, settings);
    if (window < problem.periods()) {
      // Each window's work is bounded, and a limit on the whole would leave the last hours undone.
      return new RollingWindows(problem, window, engine, effort, run).solve();
    }
    run.defaultTimeLimit(DEFAULT_SECONDS);
    run.keepTimeToFinish(secondsToFinish(problem));
    Outcome outcome =
        Blocks.areNeeded(problem)
            ? new Blocks(problem, engine, effort).solve()
            : Methods.solve(problem, engine, effort);
    if (!(outcome instanceof Outcome.Bounded solved)) {
      return outcome;
    }
    PricedSchedule priced = PricedSchedule.of(problem, solved, engine, effort);
    double cost = Score.of(problem, priced.schedule()).cost();
    double bound = Math.min(cost, solved.lowerBound());
    run.reportBounds(cost, bound);
    run.reportPrices(priced.prices());
    return new Outcome.Bounded(priced.schedule(), bound);
  }

  @Override
  public Prices prices(DispatchProblem problem, Schedule schedule, BooleanSupplier hasTime) {
    return PricedSchedule.prices(problem, schedule, engine, hasTime);
  }

  private record Reporter(Run run) implements Effort.Turns {
    @Override
    public void taken(double cost, double bound) {
      run.reportBounds(cost, bound);
      run.countEvaluation();
    }

    @Override
    public void reached(double cost, double bound) {
      run.reportBounds(cost, bound);
    }
  }

  /** Returns about how long it takes to repair, audit and price a schedule. */
  private static double secondsToFinish(DispatchProblem problem) {
    double outputs = (double) problem.size() * problem.periods();
    double polishing =
        problem.periods() > 1 || UnitsOnly.drops(problem) ? Math.min(1, 0.3 + 1e-3 * outputs) : 0;
    double flows = (double) problem.width(Quantity.FLOW) * problem.periods();
    double auditing = flows * (1e-6 + 1e-8 * problem.network().map(Network::outages).orElse(0));
    return polishing
        + (UnitsOnly.hasStates(problem) ? 6e-5 * outputs : 0)
        + auditing
        + outputs * (3e-7 + 2e-8 * problem.losses().size());
  }
}
