package org.merit.ui.solve.internal.work;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jfree.chart.JFreeChart;
import org.merit.charts.Theme;
import org.merit.formats.InputException;
import org.merit.model.cases.DispatchCase;
import org.merit.results.saved.Input;
import org.merit.solver.Attachment;
import org.merit.solver.RefusalException;
import org.merit.ui.Services;

/** A job that can be watched while it runs, and keeps what it has found when it is cancelled. */
public abstract sealed class Computation extends Job permits Solving, Sweeping {
  private static final int TICKS = 1000;

  private final List<String> command;
  private volatile Runnable keeper = () -> {};
  private volatile String refusal = "It was stopped before it started.";
  private int ticked;

  Computation(String name, List<String> command) {
    super(name);
    this.command = command;
  }

  /** Returns the words of the command line that does the same. */
  List<String> command() {
    return command;
  }

  /**
   * Returns the case as it was solved, with its demand and what-if options, once the work has
   * ended. It must not be changed.
   */
  public abstract Optional<DispatchCase> model();

  /** Returns the files that parameters named, such as the controller, as they were read, by key. */
  public Map<String, Attachment> attachments() {
    return Map.of();
  }

  /** Returns the files other than the case that were read. */
  List<Input> inputs() {
    return List.of();
  }

  /** Returns what the list of results shows as the cost. */
  String outcome() {
    return "";
  }

  /** Writes the result with all that made it. */
  abstract void write(OutputStream out) throws IOException;

  /** Sets what the job does with a result before anyone sees it. */
  void keepWith(Runnable action) {
    keeper = action;
  }

  /** Returns a word or two for how the result is found. */
  public abstract String method();

  /** Returns how far the work has come, in a line. */
  public abstract String progress();

  /** Returns the share of the work that is done; 0 while that is unknown. */
  public final synchronized double share() {
    return (double) ticked / TICKS;
  }

  /** Returns a chart of what is known by now. */
  public abstract JFreeChart chart(Theme theme);

  abstract void compute(IProgressMonitor monitor) throws RefusalException, InputException;

  /** Returns why the job ended without a result, if it did. */
  Optional<String> refusal() {
    return Optional.of(refusal).filter(reason -> !reason.isEmpty());
  }

  /** Shows a share of the work as done. */
  final synchronized void advance(IProgressMonitor monitor, double share) {
    int due = (int) (share * TICKS);
    if (due > ticked) {
      monitor.worked(due - ticked);
      monitor.subTask(progress());
      ticked = due;
    }
  }

  @Override
  protected final IStatus run(IProgressMonitor monitor) {
    monitor.beginTask("", TICKS);
    try {
      compute(monitor);
      keeper.run();
      refusal = "";
    } catch (RefusalException | InputException e) {
      refusal = String.valueOf(e.getMessage());
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      refusal = getName() + " failed with " + e + ". Please report it.";
      Services.log(getName() + " failed", e);
    }
    return Status.OK_STATUS;
  }
}
