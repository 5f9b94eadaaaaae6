package org.merit.solver.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Reach;
import org.merit.dispatch.network.Network;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;
import org.merit.solver.Solver;

/** A solver, its settings, a problem and a budget that are known to suit each other. Immutable. */
public final class Task {
  /** The most units times periods. */
  private static final long MOST_OUTPUTS = 20_000_000;

  private static final long MOST_FLOWS = 50_000_000;
  private static final long MOST_FLOWS_AFTER_OUTAGES = 500_000_000;

  private final Solver solver;
  private final DispatchProblem problem;
  private final Settings settings;
  private final Budget budget;
  private final List<Finding> obstacles;
  private final List<Finding> notes;
  private final double targetCost;

  private Task(
      Solver solver,
      DispatchProblem problem,
      Settings settings,
      Budget budget,
      List<Finding> obstacles,
      List<Finding> notes,
      double targetCost) {
    this.solver = solver;
    this.problem = problem;
    this.settings = settings;
    this.budget = budget;
    this.obstacles = obstacles;
    this.notes = notes;
    this.targetCost = targetCost;
  }

  /**
   * Checks that the solver can take the problem. A budget of evaluations lifts a default generation
   * limit.
   */
  public static Task of(Solver solver, DispatchProblem problem, Settings given, Budget budget)
      throws RefusalException {
    checkSize(problem);
    checkNetworkSize(problem);
    checkFeatures(solver, problem, given);
    PopulationSize.check(problem, given);
    Settings settings = PopulationSize.fitted(solver, problem, given, budget);
    List<Finding> notes = new ArrayList<>();
    if (solver instanceof ReferenceSolver reference) {
      ReferenceSolver.Fitted suited = reference.fit(problem, settings);
      settings = suited.settings();
      notes.addAll(suited.notes());
    }
    Parameter<Integer> generations = SearchParameters.GENERATIONS;
    if (given.has(generations) && budget.evaluations().isPresent() && !given.isGiven(generations)) {
      settings = settings.with(generations, 0);
    }
    if (settings.get(generations) == 0 && budget.isUnlimited()) {
      throw new RefusalException(
          "generations=0 means no limit, so the run needs a limit on evaluations or time.");
    }
    ask(solver, problem, settings);
    int usual = PopulationSize.of(given);
    int fitted = PopulationSize.of(settings);
    if (fitted != usual) {
      notes.add(PopulationSize.note(usual, fitted));
    }
    return new Task(
        solver,
        problem,
        settings,
        budget,
        Reach.obstacles(problem),
        List.copyOf(notes),
        Double.NEGATIVE_INFINITY);
  }

  /**
   * Returns the task of a result that is read back. It was checked when it ran, and is not run
   * again.
   */
  public static Task recorded(Solver solver, DispatchProblem problem, Budget budget) {
    return new Task(
        solver,
        problem,
        Settings.defaults(solver),
        budget,
        List.of(),
        List.of(),
        Double.NEGATIVE_INFINITY);
  }

  private static void ask(Solver solver, DispatchProblem problem, Settings settings)
      throws RefusalException {
    try {
      solver.check(problem, settings);
    } catch (RuntimeException | LinkageError e) {
      throw new RefusalException(
          "Solver "
              + solver.id()
              + " threw "
              + e
              + " when asked whether it takes "
              + problem.name()
              + ".");
    }
  }

  private static void checkSize(DispatchProblem problem) throws RefusalException {
    if ((long) problem.size() * problem.periods() > MOST_OUTPUTS) {
      throw new RefusalException(
          problem.name()
              + " has "
              + problem.size()
              + " units and "
              + problem.periods()
              + " periods, but a solve takes at most 20 million units times periods. Choose up to "
              + MOST_OUTPUTS / problem.size()
              + " periods with --periods.");
    }
  }

  /** An audit cannot be cut short, so one that would take many seconds or gigabytes is refused. */
  private static void checkNetworkSize(DispatchProblem problem) throws RefusalException {
    long flows = (long) problem.width(Quantity.FLOW) * problem.periods();
    if (flows > MOST_FLOWS) {
      throw new RefusalException(
          problem.name()
              + " has "
              + problem.width(Quantity.FLOW)
              + " lines and "
              + problem.periods()
              + " periods, but a solve takes at most 50 million lines times periods. Choose up to "
              + MOST_FLOWS / problem.width(Quantity.FLOW)
              + " periods with --periods.");
    }
    int outages = problem.network().map(Network::outages).orElse(0);
    if (flows * outages > MOST_FLOWS_AFTER_OUTAGES) {
      throw new RefusalException(
          problem.name()
              + " has "
              + outages
              + " outages, "
              + problem.width(Quantity.FLOW)
              + " lines and "
              + problem.periods()
              + " period(s), but a solve takes at most 500 million outages times lines times periods. Mark fewer outages, or choose fewer periods with --periods.");
    }
  }

  private static void checkFeatures(Solver solver, DispatchProblem problem, Settings given)
      throws RefusalException {
    Set<Feature> honoured = HonouredFeatures.of(solver);
    List<String> lacking =
        problem.features().stream()
            .filter(feature -> !honoured.contains(feature))
            .map(Feature::label)
            .toList();
    if (!lacking.isEmpty()) {
      throw new RefusalException(
          solver.id()
              + " cannot solve "
              + problem.name()
              + ": it does not honour "
              + String.join(" or ", lacking)
              + ". Choose another solver."
              + (honoured.contains(Feature.NETWORK) ? whyNoSearch(problem) : ""));
    }
    if (problem.periods() > 1 && given.get(SearchParameters.CONSTRAINTS).equals("snap")) {
      throw new RefusalException(
          "constraints=snap is for a single period, and "
              + problem.name()
              + " has a load profile. Use repair.");
    }
  }

  private static String whyNoSearch(DispatchProblem problem) {
    if (problem.features().contains(Feature.COMMITMENT)
        || problem.features().contains(Feature.STORAGE)) {
      return " A search has a gene for each output: it cannot switch units off or carry energy from one period to the next, as exact can.";
    }
    return problem.network().isPresent()
        ? " A search shares one demand among the units: it cannot balance islands apart or choose a link's flow, as exact can."
        : "";
  }

  /**
   * Returns this task with a cost whose first attainment each run notes. It does not stop a run.
   */
  public Task withTarget(double cost) {
    return new Task(solver, problem, settings, budget, obstacles, notes, cost);
  }

  public Solver solver() {
    return solver;
  }

  public DispatchProblem problem() {
    return problem;
  }

  /** Returns the settings in force. */
  public Settings settings() {
    return settings;
  }

  public Budget budget() {
    return budget;
  }

  /** Returns what each run should say about its settings. */
  List<Finding> notes() {
    return notes;
  }

  double targetCost() {
    return targetCost;
  }

  /**
   * Runs the solver on this thread and audits what it returns. A solver that throws fails the run.
   */
  public RunResult run(long seed, RunMonitor monitor) {
    RunContext run = new RunContext(this, seed, monitor);
    // The reference solver is Merit's own, and on a huge case may need longer than the grace to
    // wind up.
    return run.finish(
        solver instanceof ReferenceSolver
            ? attempt(run)
            : Watchdog.await(() -> attempt(run), this, monitor));
  }

  private CheckedOutcome attempt(RunContext run) {
    try {
      return CheckedOutcome.on(
          obstacles.isEmpty()
              ? solver.solve(problem, settings, run)
              : new Outcome.Infeasible(obstacles),
          this);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return CheckedOutcome.thrown(solver, e);
    }
  }
}
