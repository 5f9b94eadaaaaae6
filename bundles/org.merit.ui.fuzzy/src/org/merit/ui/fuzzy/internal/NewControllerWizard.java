package org.merit.ui.fuzzy.internal;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.merit.ui.NewFileWizard;

/** Makes a copy of a solver's own controller. */
public final class NewControllerWizard extends NewFileWizard {
  private final Optional<Controller> original;

  public NewControllerWizard() {
    this(Controller.installed().stream().findFirst());
  }

  private NewControllerWizard(Optional<Controller> original) {
    super(
        "New Fuzzy Controller",
        original.isPresent()
            ? "The file starts as a copy of the paper's controller."
            : Controller.NONE_INSTALLED,
        "controller",
        original.map(each -> each.extension()).orElse("fcl"));
    this.original = original;
  }

  @Override
  public boolean canFinish() {
    return original.isPresent() && super.canFinish();
  }

  @Override
  protected void addFields(Composite parent) {
    original.ifPresent(
        each ->
            new Label(parent, SWT.NONE)
                .setText(
                    Widgets.plain(
                        "To use it, name it as the parameter '"
                            + each.parameter().key()
                            + "' of "
                            + each.solver().id()
                            + ".")));
  }

  @Override
  protected String content(IFile file) {
    return original.orElseThrow().text();
  }
}
