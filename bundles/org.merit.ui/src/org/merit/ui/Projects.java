package org.merit.ui;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** Where new files go when the user has not chosen a place. */
public final class Projects {
  private static final String DEFAULT = "Dispatch";

  private Projects() {}

  /** Returns the default project, created and opened if need be. */
  public static IProject standard() throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(DEFAULT);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  /** Returns a file that does not exist yet: "name.json", or else "name-2.json" and so on. */
  public static IFile unused(IContainer folder, String name, String extension) {
    IFile file = folder.getFile(IPath.fromOSString(name + "." + extension));
    for (int copy = 2; file.exists() || file.getLocation().toFile().exists(); copy++) {
      file = folder.getFile(IPath.fromOSString(name + "-" + copy + "." + extension));
    }
    return file;
  }
}
