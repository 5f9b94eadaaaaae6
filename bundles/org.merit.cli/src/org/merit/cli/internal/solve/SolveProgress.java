package org.merit.cli.internal.solve;

import java.util.function.BooleanSupplier;
import org.merit.cli.internal.terminal.ProgressLine;
import org.merit.dispatch.Figures;
import org.merit.operations.solve.SolveMonitor;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.TracePoint;

/** Shows how a series of runs is doing, and passes on Ctrl-C. */
final class SolveProgress implements SolveMonitor {
  private final ProgressLine line;
  private final int runs;
  private final BooleanSupplier cancelled;
  private int done;

  /** The share done of a run in windows; NaN for any other run. */
  private double share = Double.NaN;

  private double best = Double.POSITIVE_INFINITY;

  SolveProgress(ProgressLine line, int runs, BooleanSupplier cancelled) {
    this.line = line;
    this.runs = runs;
    this.cancelled = cancelled;
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public synchronized void progressed(long seed, TracePoint point) {
    best = point.feasible() ? Math.min(best, point.objective()) : best;
    if (runs == 1 && Double.isNaN(share)) {
      line.show(() -> closing(point));
    }
  }

  @Override
  public synchronized void advanced(long seed, double part) {
    if (runs == 1) {
      share = Math.max(0, Math.min(1, part));
      line.showShare(share);
    }
  }

  /**
   * An engine's turn may last minutes, so where there is a bound, time is counted and not turns.
   */
  private String closing(TracePoint point) {
    if (!Double.isFinite(point.lowerBound())) {
      return Double.isFinite(best) || point.evaluations() > 1
          ? point.evaluations() + " evaluations" + bestSoFar()
          : (int) line.seconds() + " s, no dispatch yet";
    }
    double gap = Math.max(0, Gap.of(best, point.lowerBound()));
    return (int) line.seconds()
        + " s"
        + (Double.isFinite(best) ? bestSoFar() : ", no dispatch yet")
        + ", bound "
        + Figures.fixed(point.lowerBound(), 4)
        + (Double.isFinite(best) ? ", gap " + Figures.fixed(100 * gap, 4) + " %" : "");
  }

  @Override
  public synchronized void finished(RunResult run) {
    line.show(++done, 0, runs, bestSoFar());
  }

  private String bestSoFar() {
    return Double.isFinite(best) ? ", best " + Figures.fixed(best, 4) : "";
  }
}
