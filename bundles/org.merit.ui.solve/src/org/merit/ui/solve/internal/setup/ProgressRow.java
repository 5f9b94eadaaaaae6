package org.merit.ui.solve.internal.setup;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.ui.solve.internal.work.Computation;

/** How far the active case's solve or sweep has come. It takes no room while none is running. */
final class ProgressRow {
  private static final int STEPS = 1000;
  private static final int TICK_MILLIS = 250;

  private final Label words;
  private final ProgressBar bar;
  private final Runnable tick = this::update;
  private Optional<Computation> watched = Optional.empty();

  /** Adds the row across a parent's grid. */
  ProgressRow(Composite parent, FormToolkit toolkit) {
    bar = new ProgressBar(parent, SWT.HORIZONTAL);
    bar.setMaximum(STEPS);
    words = toolkit.createLabel(parent, "", SWT.WRAP);
    for (Control each : List.of(bar, words)) {
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .span(((GridLayout) parent.getLayout()).numColumns, 1)
          .hint(100, SWT.DEFAULT)
          .exclude(true)
          .applyTo(each);
      each.setVisible(false);
    }
  }

  void watch(Optional<Computation> running) {
    watched = running;
    update();
  }

  /** The job is asked on a timer, so that however fast it runs, it cannot flood the UI thread. */
  private void update() {
    if (words.isDisposed()) {
      return;
    }
    double share = watched.map(Computation::share).orElse(0.0);
    // The view is narrow, so each figure gets a line.
    String text = watched.map(Computation::progress).orElse("").replaceAll("[,;] ", "\n");
    bar.setSelection((int) (STEPS * share));
    reveal(bar, share > 0);
    reveal(words, watched.isPresent());
    if (!text.equals(words.getText())) {
      words.setText(text);
      words.requestLayout();
    }
    if (watched.isPresent()) {
      words.getDisplay().timerExec(TICK_MILLIS, tick);
    }
  }

  private static void reveal(Control control, boolean visible) {
    if (control.getVisible() != visible) {
      ((GridData) control.getLayoutData()).exclude = !visible;
      control.setVisible(visible);
      control.requestLayout();
    }
  }
}
