package org.merit.ui.solve.internal.solvers;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The view of the plug-in jars, the solvers and the case formats. */
public final class SolversView extends ViewPart {
  private Optional<SolversPanel> panel = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    panel = Optional.of(new SolversPanel(parent));
  }

  @Override
  public void setFocus() {
    panel.ifPresent(SolversPanel::setFocus);
  }
}
