package org.merit.ui.cases.internal.transfer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.merit.ui.Projects;
import org.merit.ui.Services;

/** Makes a JSON case of a file in another format, and opens it. */
public final class ImportWizard extends TransferWizard implements IImportWizard {
  public ImportWizard() {
    super("Import Case");
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    Optional<IResource> chosen = resource(selection);
    Optional<Path> file =
        chosen.map(each -> each.getLocation().toPath()).filter(ImportWizard::needsImport);
    start(file, chosen);
  }

  private static boolean needsImport(Path path) {
    return Services.cases().formatOf(path).filter(format -> format.recognises(path)).isPresent()
        || !Files.isDirectory(path)
            && !"json".equals(FileField.extension(path))
            && isCaseFile(path);
  }

  private void start(Optional<Path> file, Optional<IResource> near) {
    // The case goes beside a system's folder, not into it.
    Optional<IContainer> folder =
        near.map(
            each ->
                each instanceof IContainer container
                        && (file.isEmpty() || each.getType() == IResource.PROJECT)
                    ? container
                    : each.getParent());
    try {
      folder = folder.isPresent() ? folder : Optional.of(Projects.standard());
    } catch (CoreException e) {
      Services.log("The default project cannot be created", e);
    }
    addPage(new ImportPage(file, folder));
  }

  /** Stands in for an editor, so that opening such a file in any way starts the wizard. */
  public static final class Launcher implements IEditorLauncher {
    @Override
    public void open(IPath file) {
      // Later, so that whatever asked for an editor is not held up by a modal dialog.
      Display.getCurrent()
          .asyncExec(
              () -> {
                ImportWizard wizard = new ImportWizard();
                IFile known = ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(file);
                wizard.start(
                    Optional.of(file.toPath()),
                    known == null ? Optional.empty() : resource(new StructuredSelection(known)));
                wizard.open(PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
              });
    }
  }

  /** File > Import Case. */
  public static final class Handler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
      new ImportWizard().run(event);
      return null;
    }
  }
}
