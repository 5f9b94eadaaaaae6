package org.merit.solver.exact.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Unit;
import org.merit.solver.Outcome;
import org.merit.solver.Run;

/**
 * Solves a long profile a window at a time. Each window looks as far ahead again, keeps its own
 * hours, and hands its last outputs on. Nothing is proven about the whole.
 */
record RollingWindows(DispatchProblem problem, int window, double relativeGap, Run run) {
  /** The turns that a non-convex window may take, for each of its hours. */
  private static final int TURNS_AN_HOUR = 1;

  Outcome solve() {
    double[][] outputs = new double[problem.periods()][];
    double[] prices = new double[outputs.length];
    List<Unit> units = problem.units();
    for (int from = 0; from < outputs.length; from += window) {
      int to = (int) Math.min(outputs.length, from + 2L * window);
      DispatchProblem part =
          problem
              .withUnits(units)
              .withProfile(IntStream.range(from, to).mapToDouble(problem::demandMw).toArray());

      ProfileSolver solver =
          new ProfileSolver(
              part, relativeGap, run::hasBudget, (cost, bound) -> run.countEvaluation());
      Outcome outcome = solver.solve((long) TURNS_AN_HOUR * window);
      if (!(outcome instanceof Outcome.Bounded solved)) {
        return from == 0 ? outcome : stuck(from, to);
      }
      double[] known = solver.prices();
      for (int t = from; t < Math.min(to, from + window); t++) {
        outputs[t] = solved.schedule().outputsMw(t - from);
        prices[t] = known.length > 0 ? known[t - from] : Double.NaN;
      }
      units = carried(outputs[Math.min(to, from + window) - 1]);
    }
    run.reportPrices(prices);
    return new Outcome.Found(Schedule.ofPeriods(outputs));
  }

  private Outcome stuck(int from, int to) {
    return new Outcome.NotFound(
        run.hasBudget()
            ? List.of(
                Finding.error(
                    "not-found",
                    "Hours "
                        + (from + 1)
                        + " to "
                        + to
                        + " cannot be met from where the window before left the units. Set a longer window, or window=0 to solve the whole profile and learn whether it is feasible."))
            : List.of());
  }

  private List<Unit> carried(double[] outputs) {
    return IntStream.range(0, outputs.length)
        .mapToObj(
            i -> {
              Unit unit = problem.units().get(i);
              // A solution may sit a rounding error outside its unit's range.
              double output =
                  unit.withRamp(RampLimits.NONE).allowed().stream()
                      .map(range -> range.clamp(outputs[i]))
                      .min(Comparator.comparingDouble(near -> Math.abs(near - outputs[i])))
                      .orElseThrow();
              return unit.withRamp(
                  RampLimits.from(output, unit.ramp().upMw(), unit.ramp().downMw()));
            })
        .toList();
  }
}
