package org.merit.solver.contract;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.merit.dispatch.Figures;
import org.merit.solver.Solver;

/**
 * Checks a solver against the rules that studies rely on. It runs the solver at its default
 * settings on small cases, leaving out those that the solver refuses.
 *
 * <pre>{@code assertEquals(List.of(), SolverContract.failures(new MySolver()));}</pre>
 */
public final class SolverContract {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "declaration", "The id and parameters are well formed.", Declarations::wellFormed),
          new Rule("features", "Undeclared features are refused.", Declarations::refusesUndeclared),
          new Rule("audit", "What it returns passes the audit.", Answers::feasible),
          new Rule(
              "optimum", "No cost or bound contradicts a known optimum.", Answers::respectOptimum),
          new Rule("seed", "The same seed gives the same result.", Repeatability::inTurn),
          new Rule(
              "concurrency",
              "Runs at the same time leave each other alone.",
              Repeatability::atOnce),
          new Rule("budget", "It keeps to a budget of evaluations.", Stopping::onBudget),
          new Rule("cancel", "Cancelling stops it.", Stopping::onCancel),
          new Rule("time-limit", "A time limit stops it.", Stopping::onTime));

  private interface Probe {
    void examine(Solver solver) throws Breach, InterruptedException, ExecutionException;
  }

  private record Rule(String name, String statement, Probe probe) {
    Check check(Solver solver) throws InterruptedException, ExecutionException {
      try {
        probe.examine(solver);
        return new Check(name, true, statement);
      } catch (Breach e) {
        return failed(String.valueOf(e.getMessage()));
      }
    }

    Check failed(String reason) {
      return new Check(name, false, reason);
    }
  }

  private SolverContract() {}

  /** Returns the checks that the solver fails. */
  public static List<Check> failures(Solver solver) throws InterruptedException {
    return verify(solver).stream().filter(check -> !check.passed()).toList();
  }

  /**
   * Returns every check, allowing each two minutes; a sound solver needs a fraction of a second.
   */
  public static List<Check> verify(Solver solver) throws InterruptedException {
    return verify(solver, PATIENCE);
  }

  /**
   * Returns every check. One that outlasts the patience fails, and so do those after it, untried.
   * Java cannot stop such a solver: its daemon thread is interrupted and left behind.
   */
  public static List<Check> verify(Solver solver, Duration patience) throws InterruptedException {
    List<Check> checks = new ArrayList<>();
    boolean hung = false;
    for (Rule rule : RULES) {
      if (hung) {
        checks.add(rule.failed("Not tried, as the solver has not returned."));
        continue;
      }
      Future<Check> check = Background.start(() -> rule.check(solver));
      try {
        checks.add(check.get(patience.toMillis(), TimeUnit.MILLISECONDS));
      } catch (ExecutionException e) {
        checks.add(rule.failed(explain(e)));
      } catch (TimeoutException e) {
        hung = true;
        checks.add(
            rule.failed(
                "It did not return within "
                    + Figures.brief(patience.toMillis() / 1e3)
                    + " s. Stop once hasBudget() is false."));
      } finally {
        check.cancel(true);
      }
    }
    return List.copyOf(checks);
  }

  private static String explain(Throwable thrown) {
    Throwable cause = thrown.getCause();
    if (thrown instanceof ExecutionException && cause != null) {
      return explain(cause);
    }
    return thrown instanceof Breach
        ? String.valueOf(thrown.getMessage())
        : "It threw " + thrown + ".";
  }
}
