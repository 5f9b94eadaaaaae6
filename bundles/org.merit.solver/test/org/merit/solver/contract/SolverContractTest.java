package org.merit.solver.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Schedule;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.Run;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.RunMonitor;

class SolverContractTest {
  private interface Script {
    Outcome solve(DispatchProblem problem, Run run);
  }

  private static Solver doing(Script script) {
    return new RandomSearch() {
      @Override
      public Outcome solve(DispatchProblem problem, Settings settings, Run run) {
        return script.solve(problem, run);
      }
    };
  }

  private static Outcome sound(Run run) {
    return RandomSearch.search(run, new double[run.search().dimension()]);
  }

  private static void assertBreaks(Solver solver, String words, String... rules)
      throws InterruptedException {
    List<Check> failures = SolverContract.failures(solver);
    assertEquals(List.of(rules), failures.stream().map(Check::name).toList(), failures::toString);
    assertTrue(failures.get(0).reason().contains(words), failures::toString);
  }

  @Test
  void aSoundSolverPassesEveryCheck() throws Exception {
    assertEquals(
        9, SolverContract.verify(new RandomSearch()).stream().filter(Check::passed).count());
  }

  @Test
  void theSamplesCoverEveryFeatureAndTheirOptimaCanBeReached() throws Exception {
    Set<Feature> covered = EnumSet.noneOf(Feature.class);
    Sample.all().forEach(sample -> covered.addAll(sample.problem().features()));
    assertEquals(EnumSet.allOf(Feature.class), covered);
    for (Trial trial : Trial.all(new RandomSearch())) {
      assertEquals(
          trial.sample().optimum(),
          trial.run(1, 50_000, RunMonitor.NONE).cost().orElseThrow(),
          0.05,
          trial.sample().where());
    }
  }

  @Test
  void aMalformedId() throws Exception {
    assertBreaks(
        new RandomSearch() {
          @Override
          public String id() {
            return "My Solver";
          }
        },
        "lower-case",
        "declaration");
  }

  @Test
  void aParameterDeclaredTwice() throws Exception {
    assertBreaks(
        new RandomSearch() {
          @Override
          public List<Parameter<?>> parameters() {
            return List.of(SearchParameters.PENALTY, SearchParameters.PENALTY);
          }
        },
        "twice",
        "declaration");
  }

  @Test
  void featuresThatChange() throws Exception {
    AtomicInteger calls = new AtomicInteger();
    assertBreaks(
        new RandomSearch() {
          @Override
          public Set<Feature> features() {
            return calls.getAndIncrement() == 0 ? Set.of() : super.features();
          }
        },
        "not declared",
        "features");
  }

  @Test
  void refusingEverythingIsNoWayToPass() throws Exception {
    Solver solver =
        new RandomSearch() {
          @Override
          public void check(DispatchProblem problem, Settings settings) throws RefusalException {
            throw new RefusalException("No.");
          }
        };
    assertEquals(8, SolverContract.failures(solver).size());
  }

  @Test
  void anInfeasibleDispatch() throws Exception {
    assertBreaks(
        doing(
            (problem, run) ->
                new Outcome.Found(
                    Schedule.ofPeriods(new double[problem.periods()][problem.size()]))),
        "short of",
        "audit");
  }

  @Test
  void aFalseBound() throws Exception {
    assertBreaks(
        doing(
            (problem, run) -> {
              Schedule schedule = ((Outcome.Found) sound(run)).schedule();
              return new Outcome.Bounded(schedule, problem.cost(schedule.outputsMw(0)));
            }),
        "lower bound above",
        "optimum");
  }

  @Test
  void aFalseProofOfInfeasibility() throws Exception {
    assertBreaks(
        doing((problem, run) -> new Outcome.Infeasible(List.of())),
        "no feasible",
        "audit",
        "optimum");
  }

  @Test
  void randomnessOfItsOwn() throws Exception {
    AtomicInteger runs = new AtomicInteger();
    assertBreaks(
        doing(
            (problem, run) -> {
              for (int k = runs.incrementAndGet(); k > 0; k--) {
                run.random().nextLong();
              }
              return sound(run);
            }),
        "two results",
        "seed",
        "concurrency");
  }

  @Test
  void stateThatRunsShare() throws Exception {
    double[] field = new double[1];
    assertBreaks(
        doing(
            (problem, run) -> {
              field[0] = run.random().nextDouble();
              Outcome outcome = sound(run);
              run.indicate("drawn", field[0]);
              return outcome;
            }),
        "changed each other",
        "concurrency");
  }

  @Test
  void evaluationsAfterEveryKindOfStop() throws Exception {
    assertBreaks(
        doing(
            (problem, run) -> {
              Outcome outcome = sound(run);
              run.countEvaluation();
              run.countEvaluation();
              return outcome;
            }),
        "3 evaluations on a budget of 1",
        "budget",
        "cancel",
        "time-limit");
  }

  @Test
  void anExceptionIsReported() throws Exception {
    List<Check> failures =
        SolverContract.failures(
            doing(
                (problem, run) -> {
                  throw new IllegalStateException("broken");
                }));
    assertEquals(7, failures.size());
    assertTrue(
        failures.stream().allMatch(check -> check.reason().contains("broken")), failures::toString);
  }

  @Test
  void aSolverThatNeverReturnsIsLeftBehind() throws Exception {
    Semaphore gate = new Semaphore(0);
    Solver stuck =
        new RandomSearch() {
          @Override
          public String id() {
            gate.acquireUninterruptibly();
            gate.release();
            return "stuck";
          }
        };
    List<Check> checks = SolverContract.verify(stuck, Duration.ofMillis(50));
    gate.release();
    assertTrue(checks.get(0).reason().contains("did not return"), checks::toString);
    assertEquals(9, checks.stream().filter(check -> !check.passed()).count());
  }
}
