package org.merit.ui.cases.internal.transfer;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.merit.ui.cases.internal.CaseEditor;

/** Writes the selected or the active case in another format. */
public final class ExportWizard extends TransferWizard implements IExportWizard {
  public ExportWizard() {
    super("Export Case");
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    IWorkbenchPage page = workbench.getActiveWorkbenchWindow().getActivePage();
    Map<Path, String> unsaved = new HashMap<>();
    for (IEditorPart each : page.getDirtyEditors()) {
      if (each instanceof CaseEditor editor) {
        unsaved.put(editor.path(), editor.text());
      }
    }
    Optional<Path> active =
        page.getActiveEditor() instanceof CaseEditor editor
            ? Optional.of(editor.path())
            : Optional.empty();
    Optional<Path> selected =
        resource(selection)
            .filter(IFile.class::isInstance)
            .map(each -> each.getLocation().toPath())
            .filter(TransferWizard::isCaseFile);
    addPage(new ExportPage(selected.or(() -> active), unsaved));
  }

  /** File > Export Case. */
  public static final class Handler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
      new ExportWizard().run(event);
      return null;
    }
  }
}
