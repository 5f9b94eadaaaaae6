package org.merit.solver.runner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ObjDoubleConsumer;
import java.util.random.RandomGenerator;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Convexity;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.solver.Run;
import org.merit.solver.Search;

/** The state of one run: its generator, its clock, its count of evaluations and its trace. */
final class RunContext implements Run {
  private static final long MOST_REFUSED = 5_000_000;
  private static final long GRACE_NANOS = 500_000_000;

  private static final long NANOS_BETWEEN_BOUNDS = 300_000_000;

  private final Task task;
  private final long seed;
  private final RunMonitor monitor;
  private final SeededRandom random;
  private final long evaluationLimit;
  private long nanosLimit;
  private final long started = System.nanoTime();
  private final Trace trace = new Trace();
  private final Map<String, Double> indicators = new LinkedHashMap<>();
  private @Nullable Search search;
  private long evaluations;
  private long generation;
  private long lastShown;
  private long refused;
  private Prices prices = Prices.NONE;
  private double secondsToFinish;
  private long cancelledAfter = Long.MAX_VALUE;
  private OptionalLong evaluationsToTarget = OptionalLong.empty();
  private double objective = Double.POSITIVE_INFINITY;
  private boolean feasible;
  private double lowerBound = Double.NEGATIVE_INFINITY;
  private @Nullable Finding cutShort;

  RunContext(Task task, long seed, RunMonitor monitor) {
    this.task = task;
    this.seed = seed;
    this.monitor = monitor;
    random = new SeededRandom(seed);
    evaluationLimit = task.budget().evaluations().orElse(Long.MAX_VALUE);
    nanosLimit = (long) (task.budget().seconds().orElse(Double.POSITIVE_INFINITY) * 1e9);
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public boolean hasBudget() {
    if (cutShort != null || evaluations >= evaluationLimit) {
      return false;
    }
    if (isCancelled()) {
      cutShort = Finding.warning("cancelled", "The run was stopped; this is its best so far.");
    } else if (secondsLeft() <= 0) {
      cutShort =
          Finding.note(
              "time-limit",
              "The time limit ended the run, so its seed may not give this result again.");
    }
    return cutShort == null;
  }

  @Override
  public double secondsLeft() {
    return nanosLimit == Long.MAX_VALUE
        ? Double.POSITIVE_INFINITY
        : (nanosLimit
                - Math.min(secondsToFinish * 1e9, nanosLimit / 2.0)
                - (System.nanoTime() - started))
            / 1e9;
  }

  @Override
  public void reportProgress(double share) {
    monitor.advanced(seed, share);
  }

  @Override
  public void defaultTimeLimit(double seconds) {
    if (task.budget().isUnlimited()) {
      nanosLimit = (long) (seconds * 1e9);
    }
  }

  @Override
  public void keepTimeToFinish(double seconds) {
    secondsToFinish = seconds;
  }

  @Override
  public boolean hasTimeToFinish() {
    long end = isCancelled() ? Math.min(cancelledAfter, nanosLimit) : nanosLimit;
    return System.nanoTime() - started - GRACE_NANOS < end;
  }

  private boolean isCancelled() {
    if (cancelledAfter == Long.MAX_VALUE && monitor.isCancelled()) {
      cancelledAfter = System.nanoTime() - started;
    }
    return cancelledAfter != Long.MAX_VALUE;
  }

  @Override
  public Search search() {
    Search made = search;
    if (made == null) {
      made = new DispatchSearch(task.problem(), task.settings(), this);
      search = made;
    }
    return made;
  }

  @Override
  public void countEvaluation() {
    if (evaluations >= evaluationLimit) {
      refuse();
    }
    evaluations++;
    if (trace.isDue(evaluations)) {
      TracePoint point = now();
      trace.add(point);
      monitor.progressed(seed, point);
    }
  }

  @Override
  public void reportBounds(double bestCost, double bound) {
    objective = bestCost;
    feasible = Double.isFinite(bestCost);
    lowerBound = bound;
    // A solver whose turns are long counts no evaluation for minutes.
    long elapsed = System.nanoTime() - started;
    if (elapsed - lastShown >= NANOS_BETWEEN_BOUNDS) {
      lastShown = elapsed;
      monitor.progressed(seed, now());
    }
  }

  @Override
  public void reportPrices(double[] hourly) {
    Prices.Builder given = new Prices.Builder(hourly.length);
    for (int period = 0;
        hourly.length == task.problem().periods() && period < hourly.length;
        period++) {
      if (Double.isFinite(hourly[period])) {
        given.set(Price.ENERGY, period, hourly[period], Margins.Basis.NEXT_MW);
      }
    }
    Prices all = given.build();
    prices = Convexity.obstacle(task.problem()).map(all::local).orElse(all);
  }

  @Override
  public void reportPrices(Prices given) {
    prices = given;
  }

  @Override
  public void indicate(String name, double value) {
    indicators.put(name, value);
  }

  @Override
  public Optional<ObjDoubleConsumer<String>> tally() {
    return monitor.tally();
  }

  /** Notes a new best, found by the evaluation that is about to be counted. */
  void improved(double value, boolean isFeasible) {
    objective = value;
    feasible = isFeasible;
    if (isFeasible && value <= task.targetCost() && evaluationsToTarget.isEmpty()) {
      evaluationsToTarget = OptionalLong.of(evaluations + 1);
    }
  }

  /**
   * Notes a call after the budget's end. A generation's worth is normal; millions mean that it will
   * never stop.
   */
  void refuse() {
    if (++refused > MOST_REFUSED) {
      throw new IllegalStateException(
          "it goes on after its budget has ended; it must ask run.hasBudget()");
    }
  }

  /** Ends a run that would never use up its evaluations. */
  void stall(int generations) {
    cutShort =
        Finding.note(
            "stalled",
            "The run ended early: no individual changed in "
                + generations
                + " generations. Raise the rate of mutation.");
  }

  long evaluationsLeft() {
    return evaluationLimit - evaluations;
  }

  long evaluations() {
    return evaluations;
  }

  double evaluationsUsed() {
    return task.budget().evaluations().isPresent() ? (double) evaluations / evaluationLimit : 0;
  }

  long generation() {
    return generation;
  }

  void startGeneration() {
    generation++;
  }

  RunResult finish(CheckedOutcome checked) {
    double seconds = (System.nanoTime() - started) / 1e9;
    List<Finding> doubts = doubts(checked, seconds);
    // The trace ends on the audit's figures, whatever the solver reported.
    feasible = checked.status().isFeasible();
    if (feasible) {
      objective = checked.audit().orElseThrow().cost();
    }
    lowerBound = checked.lowerBound().orElse(Double.NEGATIVE_INFINITY);
    boolean onTarget = feasible && objective <= task.targetCost();
    OptionalLong toTarget =
        onTarget ? OptionalLong.of(evaluationsToTarget.orElse(evaluations)) : OptionalLong.empty();
    List<Finding> findings = new ArrayList<>(checked.findings());
    findings.addAll(doubts);
    findings.addAll(task.notes());
    Finding reason = cutShort;
    if (reason != null && checked.status() != Status.OPTIMAL) {
      findings.add(reason);
    }
    return new RunResult(
        seed,
        checked.status(),
        checked.audit(),
        checked.lowerBound(),
        evaluations,
        toTarget,
        seconds,
        List.copyOf(findings),
        trace.endingWith(now()),
        feasible ? prices : Prices.NONE);
  }

  /** Returns what the solver did wrong, though its dispatch stands. */
  private List<Finding> doubts(CheckedOutcome checked, double seconds) {
    List<Finding> doubts = new ArrayList<>();
    String solver = "Solver " + task.solver().id();
    double cost = checked.audit().map(Audit::cost).orElse(Double.NaN);
    if (feasible && Gap.of(cost, objective) > 100 * Gap.OPTIMAL) {
      doubts.add(
          Finding.warning(
              "false-cost",
              solver
                  + " reported a cost of "
                  + Figures.brief(objective)
                  + ", but the dispatch that it returned costs "
                  + Figures.brief(cost)
                  + "."));
    }
    if (evaluations > evaluationLimit) {
      doubts.add(
          Finding.warning(
              "over-budget",
              solver
                  + " used "
                  + evaluations
                  + " evaluations, of a budget of "
                  + evaluationLimit
                  + "."));
    }
    if (checked.status() != Status.FAILED && seconds > 1.1 * nanosLimit / 1e9 + 1) {
      doubts.add(
          Finding.warning(
              "over-time",
              solver
                  + " took "
                  + Figures.fixed(seconds, 1)
                  + " s, for a time limit of "
                  + Figures.brief(nanosLimit / 1e9)
                  + " s."));
    }
    return doubts;
  }

  private TracePoint now() {
    Map<String, Double> values =
        indicators.isEmpty()
            ? Map.of()
            : Collections.unmodifiableMap(new LinkedHashMap<>(indicators));
    return new TracePoint(evaluations, generation, objective, feasible, lowerBound, values);
  }
}
