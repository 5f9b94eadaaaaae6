package org.merit.ui.parameters;

import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Themes colour a plain composite as they do its labels, but leave its subclasses alone. */
public final class Backdrop {
  private Backdrop() {}

  /** Fills a parent with a plain composite, and returns that. */
  public static Composite in(Composite parent, FormToolkit toolkit) {
    parent.setLayout(new FillLayout());
    return toolkit.createComposite(parent);
  }
}
