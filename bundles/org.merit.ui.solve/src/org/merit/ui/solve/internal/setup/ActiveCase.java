package org.merit.ui.solve.internal.setup;

import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.merit.ui.CaseSource;
import org.merit.ui.solve.internal.work.PartChanges;

/** Follows the case of a page's active editor, for as long as a control lives. */
final class ActiveCase {
  private final IWorkbenchPage page;
  private final Control control;
  private final Runnable changed;
  private Optional<CaseSource> source = Optional.empty();

  /** The listener is told when another case is active, and when the active one changes. */
  ActiveCase(IWorkbenchPage page, Control control, Runnable changed) {
    this.page = page;
    this.control = control;
    this.changed = changed;
    PartChanges parts = new PartChanges(this::update);
    page.addPartListener(parts);
    control.addListener(
        SWT.Dispose,
        event -> {
          page.removePartListener(parts);
          source.ifPresent(old -> old.removeListener(changed));
        });
  }

  Optional<CaseSource> source() {
    return source;
  }

  void update() {
    if (control.isDisposed()) {
      return;
    }
    Optional<CaseSource> now =
        Optional.ofNullable(Adapters.adapt(page.getActiveEditor(), CaseSource.class));
    if (!now.equals(source)) {
      source.ifPresent(old -> old.removeListener(changed));
      source = now;
      source.ifPresent(active -> active.addListener(changed));
      changed.run();
    }
  }
}
