package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.List;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Finding;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.Settings;
import org.merit.solver.program.ProgramSolver;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.ReferenceSolver;

/** The parameters of {@link Exact}, and the defaults that depend on the problem. */
final class ExactSettings {
  static final Parameter<Double> GAP =
      Parameter.real(
          "gap",
          Gap.OPTIMAL,
          1e-10,
          1,
          "Stop once the cost is within this share of the lower bound. With commitment the default is 1e-4.");
  static final Parameter<Integer> WINDOW =
      Parameter.integer(
          "window",
          0,
          0,
          8784,
          "Hours of a profile to solve at a time, looking as far ahead again; 0 for all at once.");

  private static final double COMMITMENT_GAP = 1e-4;
  private static final int DAY = 24;
  private static final int WEEK = 7 * DAY;

  /** Past this many periods, a commitment's programs seldom give a schedule within minutes. */
  private static final int LONG_COMMITMENT = 400;

  /** Past this many units times periods, one program takes gigabytes. */
  private static final int MOST_OUTPUTS = 500_000;

  private ExactSettings() {}

  static ReferenceSolver.Fitted fit(DispatchProblem problem, Settings given) {
    Settings settings = given;
    List<Finding> notes = new ArrayList<>();
    if (problem.features().contains(Feature.COMMITMENT) && !given.isGiven(GAP)) {
      settings = settings.with(GAP, COMMITMENT_GAP);
      notes.add(
          Finding.note(
              "commitment-gap",
              "With commitment the default gap is 1e-4, so the search stops once it is within 0.01% of the bound. For a proof of the optimum, add --set gap=1e-7."));
    }
    int hours =
        given.isGiven(WINDOW) || !UnitsOnly.hasStates(problem) ? 0 : suitableWindow(problem);
    if (hours > 0) {
      settings = settings.with(WINDOW, hours);
      notes.add(
          Finding.note(
              "default-window",
              "The profile is long, so it is solved in windows of "
                  + hours
                  + " h, which gives no bound. To choose their length, add --set window=HOURS; 0 solves it whole."));
    }
    return new ReferenceSolver.Fitted(settings, notes);
  }

  /** Returns the periods in a window; all of them if there are no windows. */
  static int windowPeriods(DispatchProblem problem, Settings settings) {
    double periods = Math.ceil(settings.get(WINDOW) / problem.horizon().hours() - 1e-9);
    return periods > 0 ? (int) Math.min(periods, problem.periods()) : problem.periods();
  }

  static void checkWindow(DispatchProblem problem, Settings settings) throws RefusalException {
    long periods = Math.min(problem.periods(), 2L * windowPeriods(problem, settings));
    if (UnitsOnly.hasStates(problem) && periods * problem.size() > MOST_OUTPUTS) {
      throw new RefusalException(
          "exact cannot solve "
              + problem.name()
              + ": with commitment or storage it takes at most 500,000 units times periods at a time, and there are "
              + problem.size()
              + " units and "
              + periods
              + " periods. Choose a shorter window with --set window=HOURS, or fewer periods with --periods.");
    }
  }

  /** Returns a window in hours; 0 if the problem is best taken whole. */
  private static int suitableWindow(DispatchProblem problem) {
    double hours = problem.horizon().hours();
    boolean commits = problem.features().contains(Feature.COMMITMENT);
    int longest = ProgramSolver.mostPeriods(problem);
    if (commits) {
      longest = (int) Math.min(longest, Math.min(LONG_COMMITMENT, Math.max(DAY, WEEK / hours)));
    }
    if (problem.periods() <= Math.max(longest, DAY)) {
      return 0;
    }
    int fitting =
        (int) Math.max(Math.ceil(hours), Math.min(commits ? DAY : WEEK, longest / 2 * hours));
    return fitting < DAY ? fitting : fitting / DAY * DAY;
  }
}
