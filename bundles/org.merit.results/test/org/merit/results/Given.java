package org.merit.results;

import java.util.List;
import java.util.Set;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Series;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.Unit;
import org.merit.operations.solve.BoundSearch;
import org.merit.operations.solve.SolveOperation;
import org.merit.operations.solve.SolveResult;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.Run;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.Task;

/** Results of schedules that are worked out by hand. */
final class Given {
  /** 20 $/MWh up to 100 MW, and 50 $/MWh up to 60 MW. */
  static final List<Unit> PAIR =
      List.of(
          Unit.of("=A1", 0, 100, CostCurve.quadratic(0, 20, 0)),
          Unit.of("North, 2", 0, 60, CostCurve.quadratic(0, 50, 0)));

  private Given() {}

  /** Always gives the same answer. */
  record Fixed(Outcome outcome) implements Solver {
    @Override
    public String id() {
      return "fixed";
    }

    @Override
    public String name() {
      return "Fixed";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(
          Feature.LOAD_PROFILE,
          Feature.PERIOD_LENGTH,
          Feature.RESERVE,
          Feature.SHEDDING,
          Feature.NETWORK,
          Feature.LINKS,
          Feature.AVAILABILITY,
          Feature.COMMITMENT,
          Feature.STORAGE);
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of();
    }

    @Override
    public Outcome solve(DispatchProblem problem, Settings settings, Run run) {
      return outcome;
    }
  }

  static SolveResult solved(DispatchProblem problem, Schedule schedule) throws RefusalException {
    Solver solver = new Fixed(new Outcome.Found(schedule));
    Task task = Task.of(solver, problem, Settings.defaults(solver), Budget.UNLIMITED);
    return SolveResult.of(
        new SolveOperation(task, 1, 1, 1).execute(() -> false), BoundSearch.NONE, () -> false);
  }

  /** Two half-hours: 120 MW with 40 MW to spare, then 170 MW of which 20 are shed to keep 10. */
  static SolveResult halfHours() throws RefusalException {
    List<Unit> units = List.of(PAIR.get(0).withKind("coal"), PAIR.get(1));
    DispatchProblem problem =
        DispatchProblem.ofProfile("pair", units, 120, 170)
            .withPeriodMinutes(30)
            .with(new Reserve(Series.of(10)))
            .with(new Shedding(1000));
    return solved(
        problem,
        Schedule.ofPeriods(new double[][] {{100, 20}, {100, 50}})
            .with(Quantity.SHED, new double[][] {{0}, {20}}));
  }
}
