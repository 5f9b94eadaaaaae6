package org.merit.ui.internal.start;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.formats.BuiltInCases;
import org.merit.ui.Editors;
import org.merit.ui.Projects;

/** The built-in cases, as files that can be edited. */
public final class Examples {
  private Examples() {}

  /** Opens the default project's copy of a built-in case, making it the first time. */
  public static Optional<IEditorPart> open(IWorkbenchPage page, String name) {
    try {
      IFile file = Projects.standard().getFile(name + ".json");
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      if (!file.exists()) {
        file.create(BuiltInCases.text(name).getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
      }
      return Editors.open(page, file.getLocation().toPath());
    } catch (CoreException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Open Example",
          "The case cannot be copied into the workspace: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Returns a case's size and features in a line. */
  static String describe(DispatchProblem problem) {
    String features =
        problem.features().stream().map(Feature::label).collect(Collectors.joining(", "));
    return problem.size()
        + (problem.isProfile() ? " units over " + problem.periods() + " hours; " : " units; ")
        + (features.isEmpty() ? "quadratic costs" : features);
  }
}
