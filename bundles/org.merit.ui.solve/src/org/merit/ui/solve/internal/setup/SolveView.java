package org.merit.ui.solve.internal.setup;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.ViewPart;

/** The view in which the active editor's case is solved or swept. */
public final class SolveView extends ViewPart {
  private Optional<SolvePanel> panel = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    FormToolkit toolkit = new FormToolkit(parent.getDisplay());
    parent.addListener(SWT.Dispose, event -> toolkit.dispose());
    panel = Optional.of(new SolvePanel(parent, toolkit, getSite().getPage()));
  }

  @Override
  public void setFocus() {
    panel.ifPresent(SolvePanel::setFocus);
  }

  void solve() {
    panel.ifPresent(SolvePanel::solve);
  }
}
