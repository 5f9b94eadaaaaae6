package org.merit.ui.studies.internal.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** A button that starts a study, and becomes its progress and its stop button while it runs. */
public final class RunBar {
  public static final int BUTTON_WIDTH = 92;

  private static final int TICK_MILLIS = 250;

  private final Composite bar;
  private final Label status;
  private final ProgressBar progress;
  private final Button button;
  private final Supplier<Path> folder;
  private final Runnable tick = this::update;
  private Runnable onChange = () -> {};
  private String idleText = "";
  private String verb = "Run";
  private boolean startable;
  private boolean running;

  public RunBar(Composite parent, Supplier<Path> folder, Runnable start) {
    this.folder = folder;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    status = new Label(bar, SWT.RIGHT);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(status);
    progress = new ProgressBar(bar, SWT.HORIZONTAL);
    progress.setMaximum(Pace.STEPS);
    GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(progress);
    button = new Button(bar, SWT.PUSH);
    GridDataFactory.swtDefaults().hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(button);
    button.addListener(
        SWT.Selection,
        event -> {
          if (running) {
            StudyJob.into(folder.get()).ifPresent(Job::cancel);
          } else {
            start.run();
          }
        });
    Display display = bar.getDisplay();
    IJobChangeListener listener =
        new JobChangeAdapter() {
          @Override
          public void scheduled(IJobChangeEvent event) {
            if (event.getJob() instanceof StudyJob && !display.isDisposed()) {
              display.asyncExec(tick);
            }
          }
        };
    Job.getJobManager().addJobChangeListener(listener);
    bar.addListener(SWT.Dispose, event -> Job.getJobManager().removeJobChangeListener(listener));
  }

  /** Sets what the bar says and offers while nothing runs. */
  public void offer(String text, String buttonText, boolean enabled) {
    idleText = text;
    verb = buttonText;
    startable = enabled;
    update();
  }

  /** Sets who is told when a study starts or ends in the folder. */
  public void onChange(Runnable listener) {
    onChange = listener;
  }

  public boolean isRunning() {
    return running;
  }

  private void update() {
    if (bar.isDisposed()) {
      return;
    }
    Optional<Pace> pace = StudyJob.into(folder.get()).map(StudyJob::pace);
    boolean changed = running != pace.isPresent();
    running = pace.isPresent();
    status.setText(pace.map(Pace::text).orElse(idleText));
    progress.setSelection(pace.orElse(Pace.UNKNOWN).steps());
    progress.setVisible(running);
    ((GridData) progress.getLayoutData()).exclude = !running;
    ((GridLayout) bar.getLayout()).numColumns = running ? 3 : 2;
    button.setText(running ? "Stop" : verb);
    button.setEnabled(running || startable);
    bar.layout();
    if (running) {
      bar.getDisplay().timerExec(TICK_MILLIS, tick);
    }
    if (changed) {
      onChange.run();
    }
  }
}
