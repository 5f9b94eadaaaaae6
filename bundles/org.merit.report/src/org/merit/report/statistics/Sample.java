package org.merit.report.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.merit.charts.Box;
import org.merit.solver.runner.Status;
import org.merit.study.store.StoredRun;

/** What the runs of one solver on one case come to. It keeps a few numbers of each run. */
public final class Sample {
  private final String label;
  private final double[] costs;
  private final double[] objectives;
  private final Optional<Distribution> cost;
  private final Optional<Distribution> evaluationsToTarget;
  private final DoubleSummaryStatistics evaluations = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics mismatches = new DoubleSummaryStatistics();
  private final Convergence convergence;
  private Optional<StoredRun> best = Optional.empty();
  private Optional<StoredRun> leader = Optional.empty();
  private Optional<StoredRun> firstSetback = Optional.empty();
  private int failed;

  /** Reads the runs that a source hands over. */
  public Sample(String label, Consumer<Consumer<StoredRun>> source) {
    this.label = label;
    DoubleStream.Builder allCosts = DoubleStream.builder();
    DoubleStream.Builder allObjectives = DoubleStream.builder();
    DoubleStream.Builder toTarget = DoubleStream.builder();
    TraceSample traces = new TraceSample(label);
    source.accept(
        run -> {
          allCosts.add(costOf(run));
          allObjectives.add(objectiveOf(run));
          run.evaluationsToTarget().ifPresent(toTarget::add);
          traces.add(run.trace());
          note(run);
        });
    costs = allCosts.build().toArray();
    objectives = allObjectives.build().toArray();
    cost = Distribution.of(costs);
    evaluationsToTarget = Distribution.of(toTarget.build().toArray());
    convergence = Convergence.of(traces);
  }

  /** Returns a run's cost; infinite unless it is feasible. */
  public static double costOf(StoredRun run) {
    return run.status().isFeasible() ? run.cost().orElseThrow() : Double.POSITIVE_INFINITY;
  }

  /** Returns what a run minimised: its cost with any penalty; infinite without a dispatch. */
  public static double objectiveOf(StoredRun run) {
    if (run.status().isFeasible() || run.dispatch().isEmpty() || run.trace().isEmpty()) {
      return costOf(run);
    }
    return run.trace().get(run.trace().size() - 1).objective();
  }

  private void note(StoredRun run) {
    evaluations.accept(run.evaluations());
    seconds.accept(run.seconds());
    run.mismatch().ifPresent(mw -> mismatches.accept(Math.abs(mw)));
    best = lower(best, run, Sample::costOf);
    leader = lower(leader, run, Sample::objectiveOf);
    if (run.status() == Status.FAILED) {
      failed++;
    }
    if (!run.status().isFeasible() && firstSetback.isEmpty()) {
      firstSetback = Optional.of(run);
    }
  }

  private static Optional<StoredRun> lower(
      Optional<StoredRun> held, StoredRun run, ToDoubleFunction<StoredRun> score) {
    double toBeat = held.isPresent() ? score.applyAsDouble(held.get()) : Double.POSITIVE_INFINITY;
    return score.applyAsDouble(run) < toBeat ? Optional.of(run) : held;
  }

  public String label() {
    return label;
  }

  public int runs() {
    return costs.length;
  }

  public int feasible() {
    return cost.map(Distribution::count).orElse(0);
  }

  /** Returns the number of runs in which the solver had a fault. */
  public int failed() {
    return failed;
  }

  /** Returns the number of runs that reached the target. */
  public int successes() {
    return evaluationsToTarget.map(Distribution::count).orElse(0);
  }

  /** Returns every run's {@link #costOf cost}. */
  public double[] costs() {
    return costs.clone();
  }

  /** Returns every run's {@link #objectiveOf objective}. */
  public double[] objectives() {
    return objectives.clone();
  }

  /** Describes the costs of the feasible runs. */
  public Optional<Distribution> cost() {
    return cost;
  }

  /** Describes the runs that reached the target. */
  public Optional<Distribution> evaluationsToTarget() {
    return evaluationsToTarget;
  }

  /** Returns the mean; like the next two, it is NaN without a run. */
  public double meanEvaluations() {
    return runs() == 0 ? Double.NaN : evaluations.getAverage();
  }

  public double meanSeconds() {
    return runs() == 0 ? Double.NaN : seconds.getAverage();
  }

  public double worstMismatchMw() {
    return mismatches.getCount() == 0 ? Double.NaN : mismatches.getMax();
  }

  /** Returns the cheapest feasible run. */
  public Optional<StoredRun> best() {
    return best;
  }

  /** Returns the run with the lowest objective, which need not be feasible. */
  public Optional<StoredRun> leader() {
    return leader;
  }

  /** Returns the first run that ended without a feasible dispatch. */
  public Optional<StoredRun> firstSetback() {
    return firstSetback;
  }

  public Convergence convergence() {
    return convergence;
  }

  /**
   * Returns the box of the feasible costs, labelled with their number if some runs are left out.
   */
  public Box box() {
    String name = feasible() == runs() ? label : label + " (" + feasible() + "/" + runs() + ")";
    return cost.map(
            d ->
                new Box(
                    name,
                    d.lowest(),
                    d.lowerQuartile(),
                    d.median(),
                    d.upperQuartile(),
                    d.highest()))
        .orElse(Box.empty(name));
  }

  /** Returns the median over all runs, of which there must be one; infeasible ones rank worst. */
  double rankedMedian() {
    return Distribution.quantile(Arrays.stream(costs).sorted().toArray(), 0.5);
  }
}
