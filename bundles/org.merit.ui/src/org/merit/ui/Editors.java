package org.merit.ui;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.merit.study.store.StudyFolder;

/** Opens files in the editor that their content calls for, inside the workspace or not. */
public final class Editors {
  private Editors() {}

  /**
   * Opens a file or a study's result folder, or offers to import a whole system. A failure is
   * explained in a dialog.
   */
  public static Optional<IEditorPart> open(IWorkbenchPage page, Path path) {
    Path file = StudyFolder.isOne(path) ? path.resolve("manifest.json") : path;
    Shell shell = page.getWorkbenchWindow().getShell();
    boolean isSystem =
        Services.cases().formatOf(file).filter(format -> format.recognises(file)).isPresent();
    if (!Files.isRegularFile(file) && !isSystem) {
      MessageDialog.openError(
          shell,
          "Open",
          path
              + (Files.isDirectory(path)
                  ? " is a folder, but not one that a study wrote, nor a PyPSA or RTS-GMLC system."
                  : " does not exist."));
      return Optional.empty();
    }
    try {
      URI uri = file.toAbsolutePath().normalize().toUri();
      if (isSystem) {
        return Optional.ofNullable(
            page.openEditor(new FileStoreEditorInput(EFS.getStore(uri)), Ids.CASE_IMPORT));
      }
      for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(uri)) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      return Optional.ofNullable(IDE.openEditorOnFileStore(page, EFS.getStore(uri)));
    } catch (CoreException e) {
      MessageDialog.openError(shell, "Open", path + " cannot be opened: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Returns the file behind an editor's input, if it has one. */
  public static Optional<Path> location(IEditorInput input) {
    if (input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme())) {
      return Optional.of(new File(located.getURI()).toPath());
    }
    return Optional.empty();
  }
}
