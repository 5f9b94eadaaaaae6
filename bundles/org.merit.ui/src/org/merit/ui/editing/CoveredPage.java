package org.merit.ui.editing;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A model page, with a notice that covers it while the text gives no model. */
final class CoveredPage {
  private final StackLayout stack = new StackLayout();
  private final Composite control;
  private final Composite body;
  private final Composite cover;

  CoveredPage(Composite parent, FormToolkit toolkit, Runnable showSource) {
    control = toolkit.createComposite(parent);
    control.setLayout(stack);
    body = toolkit.createComposite(control);
    body.setLayout(new FillLayout());
    cover = toolkit.createComposite(control);
    GridLayoutFactory.fillDefaults().applyTo(cover);
    new Banner(cover)
        .show(
            true,
            "Part of the file cannot be read. Correct its text, and this page will return.",
            "Show the source",
            showSource);
    stack.topControl = body;
  }

  Control control() {
    return control;
  }

  Composite body() {
    return body;
  }

  void setCovered(boolean covered) {
    stack.topControl = covered ? cover : body;
    control.layout();
  }
}
