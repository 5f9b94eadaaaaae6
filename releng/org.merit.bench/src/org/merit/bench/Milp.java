package org.merit.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.merit.dispatch.Audit;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.Repair;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Unit;
import org.merit.solver.runner.Gap;

/**
 * A MILP for valve-point units without losses, zones or fuels, on OR-Tools. A binary variable picks
 * a stretch of each unit's range, on which a chord lies under the ripple and tangents under the
 * quadratic. Each round cuts the stretches at the last answer, until the bound meets the cost.
 */
final class Milp {
  /** The best audited cost, the bound, and the time that they took. */
  record Result(double cost, double lowerBound, double seconds, int rounds) {
    boolean proven() {
      return Gap.of(cost, lowerBound) <= Gap.OPTIMAL;
    }
  }

  private record Stretch(int unit, MPVariable output) {}

  private final String backend;
  private final DispatchProblem problem;
  private final List<NavigableSet<Double>> cuts;
  private double cost = Double.POSITIVE_INFINITY;
  private double lowerBound = Double.NEGATIVE_INFINITY;

  Milp(String backend, DispatchProblem problem) {
    Loader.loadNativeLibraries();
    this.backend = backend;
    this.problem = problem;
    // Identical units share their cuts, or each round would merely swap them.
    Map<List<Object>, NavigableSet<Double>> kinds = new HashMap<>();
    cuts =
        problem.units().stream()
            .map(unit -> kinds.computeIfAbsent(kind(unit), key -> valvePoints(unit)))
            .toList();
  }

  Result solve(double limitSeconds) {
    long started = System.nanoTime();
    Result result = new Result(cost, lowerBound, 0, 0);
    while (!result.proven() && result.seconds < limitSeconds) {
      round(limitSeconds - result.seconds);
      result = new Result(cost, lowerBound, (System.nanoTime() - started) / 1e9, result.rounds + 1);
    }
    return result;
  }

  private void round(double seconds) {
    MPSolver model = MPSolver.createSolver(backend);
    MPConstraint balance = model.makeConstraint(problem.demandMw(), problem.demandMw());
    List<Stretch> stretches = new ArrayList<>();
    for (int unit = 0; unit < problem.size(); unit++) {
      MPConstraint one = model.makeConstraint(1, 1);
      NavigableSet<Double> edges = cuts.get(unit);
      for (double from : edges.headSet(edges.last())) {
        MPVariable output =
            stretch(model, one, formula(problem.units().get(unit)), from, edges.higher(from));
        balance.setCoefficient(output, 1);
        stretches.add(new Stretch(unit, output));
      }
    }
    if (solved(model, seconds)) {
      lowerBound = Math.max(lowerBound, model.objective().bestBound());
      double[] outputsMw = new double[problem.size()];
      stretches.forEach(each -> outputsMw[each.unit] += each.output.solutionValue());
      refineAt(outputsMw);
    }
    model.delete();
  }

  private static MPVariable stretch(
      MPSolver model, MPConstraint one, CostSegment formula, double from, double to) {
    MPVariable chosen = model.makeBoolVar("");
    MPVariable output = model.makeNumVar(0, to, "");
    MPVariable smooth = model.makeNumVar(0, MPSolver.infinity(), "");
    one.setCoefficient(chosen, 1);
    atLeastZero(model, output, 1, chosen, -from);
    atLeastZero(model, output, -1, chosen, to);
    Polynomial polynomial = formula.polynomial();
    for (double at : new double[] {from, (from + to) / 2, to}) {
      double slope = polynomial.slope(at);
      atLeastZero(model, output, -slope, chosen, slope * at - polynomial.at(at))
          .setCoefficient(smooth, 1);
    }
    double chord = (formula.valves().at(to) - formula.valves().at(from)) / (to - from);
    MPObjective objective = model.objective();
    objective.setCoefficient(smooth, 1);
    objective.setCoefficient(output, chord);
    objective.setCoefficient(chosen, formula.valves().at(from) - chord * from);
    return output;
  }

  private static MPConstraint atLeastZero(
      MPSolver model, MPVariable output, double perMw, MPVariable chosen, double fixed) {
    MPConstraint row = model.makeConstraint(0, MPSolver.infinity());
    row.setCoefficient(output, perMw);
    row.setCoefficient(chosen, fixed);
    return row;
  }

  private void refineAt(double[] outputsMw) {
    for (int unit = 0; unit < outputsMw.length; unit++) {
      double output = problem.units().get(unit).window().clamp(outputsMw[unit]);
      outputsMw[unit] = output;
      if (cuts.get(unit).subSet(output - 1e-6, output + 1e-6).isEmpty()) {
        cuts.get(unit).add(output);
      }
    }
    // The solver's tolerance is looser than the audit's.
    new Repair(problem).apply(outputsMw, new SplittableRandom(1));
    Audit audit = Audit.of(problem, Schedule.ofMw(outputsMw));
    if (audit.feasible()) {
      cost = Math.min(cost, audit.cost());
    }
  }

  private static NavigableSet<Double> valvePoints(Unit unit) {
    NavigableSet<Double> points = new TreeSet<>(List.of(unit.maxMw()));
    double spacing = formula(unit).valves().spacingMw();
    for (double point = unit.minMw(); point < unit.maxMw(); point += spacing) {
      points.add(point);
    }
    return points;
  }

  /** The constant cost does not affect the dispatch. */
  private static List<Object> kind(Unit unit) {
    CostSegment formula = formula(unit);
    return List.of(
        unit.window(),
        formula.polynomial().linear(),
        formula.polynomial().quadratic(),
        formula.valves());
  }

  /** Tells whether the solver ended in time. */
  private static boolean solved(MPSolver model, double seconds) {
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Gap.OPTIMAL / 2);
    model.setTimeLimit((long) Math.ceil(seconds * 1000));
    try {
      return model.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
    } catch (IllegalArgumentException e) {
      // At its time limit HiGHS returns a status that the Java binding does not know.
      return false;
    }
  }

  private static CostSegment formula(Unit unit) {
    return unit.curve().segments().get(0);
  }
}
