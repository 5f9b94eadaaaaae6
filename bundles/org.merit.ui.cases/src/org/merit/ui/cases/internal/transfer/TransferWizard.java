package org.merit.ui.cases.internal.transfer;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.handlers.HandlerUtil;
import org.merit.ui.Services;

/** A wizard with one {@link TransferPage}. */
abstract class TransferWizard extends Wizard implements IWorkbenchWizard {
  TransferWizard(String title) {
    setWindowTitle(title);
  }

  @Override
  public final boolean performFinish() {
    return ((TransferPage) getPages()[0]).finish();
  }

  final void run(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    init(window.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
    open(window);
  }

  final void open(IWorkbenchWindow window) {
    WizardDialog dialog = new WizardDialog(window.getShell(), this);
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  /** The selected project, folder or file, if it is on the disk. */
  static Optional<IResource> resource(IStructuredSelection selection) {
    IResource chosen = Adapters.adapt(selection.getFirstElement(), IResource.class);
    return chosen != null
            && chosen.isAccessible()
            && chosen.getProject() != null
            && chosen.getLocation() != null
        ? Optional.of(chosen)
        : Optional.empty();
  }

  static boolean isCaseFile(Path file) {
    return Services.cases().formats().stream()
        .anyMatch(format -> format.extensions().contains(FileField.extension(file)));
  }
}
