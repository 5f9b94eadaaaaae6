package org.merit.ui.studies.internal.run;

import java.nio.file.Path;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/** Tells the workspace of files that were written behind its back. */
public final class WorkspaceFolders {
  private WorkspaceFolders() {}

  /** Does nothing for a folder outside the workspace. */
  public static void refresh(Path folder) {
    for (IContainer container :
        ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
      try {
        container.refreshLocal(IResource.DEPTH_INFINITE, null);
      } catch (CoreException e) {
        ILog.of(WorkspaceFolders.class).log(e.getStatus());
      }
    }
  }
}
