package org.merit.solver.runner;

import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Repair;
import org.merit.dispatch.Schedule;
import org.merit.solver.Outcome;
import org.merit.solver.Search;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;

/** A single-period problem as a search space: one gene a unit, bounded by its limits and ramps. */
final class DispatchSearch implements Search {
  private final DispatchProblem problem;
  private final RunContext run;
  private final Objective objective;
  private final Repair repair;
  private final boolean repairing;
  private final double penaltyPerMw;
  private final int generationLimit;
  private final double[] lower;
  private final double[] upper;
  private final int[] zoned;
  private final double[] best;
  private double bestValue = Double.POSITIVE_INFINITY;
  private boolean bestFeasible;
  private long evaluationsAtGeneration;
  private int idleGenerations;

  DispatchSearch(DispatchProblem problem, Settings settings, RunContext run) {
    this.problem = problem;
    this.run = run;
    objective = new Objective(problem);
    repair = new Repair(problem);
    repairing = settings.get(SearchParameters.CONSTRAINTS).equals("repair");
    double weight = settings.get(SearchParameters.PENALTY);
    penaltyPerMw = weight > 0 ? weight : 1.5 * Objective.steepest(problem);
    generationLimit = settings.get(SearchParameters.GENERATIONS);
    lower = problem.units().stream().mapToDouble(unit -> unit.window().fromMw()).toArray();
    upper = problem.units().stream().mapToDouble(unit -> unit.window().toMw()).toArray();
    zoned =
        IntStream.range(0, lower.length)
            .filter(i -> problem.units().get(i).allowed().size() > 1)
            .toArray();
    best = new double[lower.length];
  }

  @Override
  public int dimension() {
    return lower.length;
  }

  @Override
  public double lower(int gene) {
    return lower[gene];
  }

  @Override
  public double upper(int gene) {
    return upper[gene];
  }

  @Override
  public void randomize(double[] genes) {
    for (int i = 0; i < lower.length; i++) {
      genes[i] = lower[i] + run.random().nextDouble() * (upper[i] - lower[i]);
    }
  }

  @Override
  public double evaluate(double[] genes) {
    // The first is always allowed, so that even a run stopped at once has a result.
    if (run.evaluations() > 0 && !run.hasBudget()) {
      run.refuse();
      return Double.POSITIVE_INFINITY;
    }
    double violationMw =
        repairing ? Math.abs(repair.apply(genes, run.random())) : violationMw(genes);
    double value = objective.cost(genes) + penaltyPerMw * violationMw;
    boolean feasible = violationMw <= Audit.TOLERANCE_MW;
    if (feasible == bestFeasible ? value < bestValue : feasible) {
      System.arraycopy(genes, 0, best, 0, best.length);
      bestValue = value;
      bestFeasible = feasible;
      run.improved(value, feasible);
    }
    run.countEvaluation();
    return value;
  }

  private double violationMw(double[] genes) {
    double mismatch = -problem.demandMw();
    for (int i = 0; i < lower.length; i++) {
      genes[i] = genes[i] > upper[i] ? upper[i] : genes[i] >= lower[i] ? genes[i] : lower[i];
      mismatch += genes[i];
    }
    double violation = Math.abs(mismatch - problem.losses().totalMw(genes));
    for (int i : zoned) {
      violation += repair.violationMw(i, genes[i]);
    }
    return violation;
  }

  @Override
  public boolean nextGeneration() {
    // With operators switched off nothing is evaluated, and a budget of evaluations would never
    // end.
    idleGenerations = run.evaluations() == evaluationsAtGeneration ? idleGenerations + 1 : 0;
    evaluationsAtGeneration = run.evaluations();
    boolean ended =
        generationLimit > 0 ? run.generation() >= generationLimit : idleGenerations > 10_000;
    if (ended || !run.hasBudget()) {
      return false;
    }
    run.startGeneration();
    return true;
  }

  @Override
  public double progress() {
    double generations = generationLimit > 0 ? (double) run.generation() / generationLimit : 0;
    return Math.min(1, Math.max(generations, run.evaluationsUsed()));
  }

  @Override
  public Outcome best() {
    return bestValue < Double.POSITIVE_INFINITY
        ? new Outcome.Found(Schedule.ofMw(best))
        : new Outcome.NotFound();
  }
}
