package org.merit.ui.solve.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The results since the workbench started, the newest first. It is used on the UI thread. */
public final class History {
  public static final History SHARED = new History();

  private final List<Result> results = new ArrayList<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final CaseStates states = new CaseStates(this::queueReview);
  private final PartChanges parts = new PartChanges(this::queueReview);
  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private boolean reviewQueued;
  private int started;

  private History() {
    display.disposeExec(() -> results.forEach(result -> result.computation().cancel()));
  }

  public List<Result> all() {
    return List.copyOf(results);
  }

  /** Tells a listener of every change, for as long as a control lives. */
  public void watch(Control control, Runnable listener) {
    listeners.add(listener);
    control.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /** Starts a job. If it ends without a result, it leaves the list, and the reason is handed on. */
  public void start(
      IWorkbenchPage page, Origin origin, Computation computation, Consumer<String> refused) {
    Result result = new Result(++started, origin, computation);
    results.add(0, result);
    page.addPartListener(parts);
    computation.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (!display.isDisposed()) {
                display.asyncExec(() -> end(result, refused));
              }
            }));
    computation.schedule();
    review();
  }

  /** Removes results, and stops those that are still running. */
  public void remove(List<Result> unwanted) {
    unwanted.forEach(result -> result.computation().cancel());
    results.removeAll(unwanted);
    review();
  }

  /** Tells whether the case's file holds what was solved, as a command line needs. */
  public boolean isSaved(Result result) {
    return states.isSaved(result.origin());
  }

  private void end(Result result, Consumer<String> refused) {
    result.end();
    Optional<String> refusal = result.computation().refusal();
    if (refusal.isPresent() && results.remove(result)) {
      refused.accept(refusal.get());
    }
    review();
  }

  /** One gesture can be many edits, and a large case's fingerprint takes a while. */
  private void queueReview() {
    if (!reviewQueued && !results.isEmpty()) {
      reviewQueued = true;
      display.asyncExec(
          () -> {
            reviewQueued = false;
            review();
          });
    }
  }

  private void review() {
    if (!PlatformUI.getWorkbench().isClosing()) {
      states.update(
          results.stream().map(result -> result.origin().file()).collect(Collectors.toSet()));
      results.forEach(result -> result.setStale(!states.isCurrent(result.origin())));
      listeners.forEach(Runnable::run);
    }
  }
}
