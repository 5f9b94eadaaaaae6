package org.merit.ui.parameters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.merit.formats.text.AtomicFiles;
import org.merit.formats.text.TextFiles;
import org.merit.solver.Attachment;
import org.merit.ui.Projects;

/** Editable copies of the default files that solvers bring. */
public final class Templates {
  private Templates() {}

  /**
   * Writes a copy under a name that is not taken. A failure is explained in a dialog.
   *
   * @param folder where it goes; the empty path stands for the default project
   */
  public static Optional<Path> copy(Shell shell, Attachment template, Path folder) {
    try {
      Path home =
          folder.toString().isEmpty()
              ? Projects.standard().getLocation().toPath()
              : folder.toAbsolutePath().normalize();
      String name = template.name();
      Path file = home.resolve(name);
      for (int copy = 2; Files.exists(file); copy++) {
        file = home.resolve(name.replaceFirst("(\\.[^.]*)?$", "-" + copy + "$1"));
      }
      AtomicFiles.write(file, template.content());
      return Optional.of(file);
    } catch (IOException | CoreException e) {
      MessageDialog.openError(
          shell,
          "Edit a Copy",
          "A copy of "
              + template.name()
              + " cannot be written: "
              + (e instanceof IOException failure ? TextFiles.reason(failure) : e.getMessage())
              + ".");
      return Optional.empty();
    }
  }
}
