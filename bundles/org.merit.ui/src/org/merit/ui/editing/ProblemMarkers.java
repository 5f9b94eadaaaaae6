package org.merit.ui.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.merit.formats.InputProblem;
import org.merit.ui.Ids;

/**
 * An open editor's entries in the Problems view. Those of a file outside the workspace hang on the
 * workspace's root.
 */
final class ProblemMarkers {
  static final String PLACE = "org.merit.ui.place";

  private final TextFormEditor editor;
  private final List<IMarker> markers = new ArrayList<>();
  private final Listener opener = event -> openSelected();

  ProblemMarkers(TextFormEditor editor) {
    this.editor = editor;
    // The Problems view itself opens only markers that are on a workspace file.
    Display.getCurrent().addFilter(SWT.DefaultSelection, opener);
  }

  void show(List<Problem> problems) {
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IResource holder = file != null && file.exists() ? file : workspace.getRoot();
    try {
      workspace.run(
          monitor -> {
            workspace.deleteMarkers(markers.toArray(IMarker[]::new));
            markers.clear();
            for (Problem problem : problems) {
              markers.add(
                  holder.createMarker(Ids.PROBLEM_MARKER, attributes(problem, holder == file)));
            }
          },
          null,
          IWorkspace.AVOID_UPDATE,
          null);
    } catch (CoreException e) {
      ILog.of(ProblemMarkers.class).log(e.getStatus());
    }
  }

  void dispose() {
    Display.getCurrent().removeFilter(SWT.DefaultSelection, opener);
    show(List.of());
  }

  private Map<String, Object> attributes(Problem problem, boolean inWorkspace) {
    String name = editor.getEditorInput().getName();
    return Map.of(
        IMarker.MESSAGE,
        problem.message(),
        IMarker.SEVERITY,
        problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.LINE_NUMBER,
        problem.line(),
        IMarker.LOCATION,
        inWorkspace && problem.line() > 0
            ? "line " + problem.line()
            : InputProblem.location(name, problem.line()),
        IMarker.TRANSIENT,
        true,
        IDE.EDITOR_ID_ATTR,
        editor.getSite().getId(),
        PLACE,
        problem.place());
  }

  private void openSelected() {
    IWorkbenchPage page = editor.getSite().getPage();
    IWorkbenchPart part = page.getActivePart();
    if (part != null
        && IPageLayout.ID_PROBLEM_VIEW.equals(part.getSite().getId())
        && part.getSite().getSelectionProvider().getSelection()
            instanceof IStructuredSelection selection) {
      IMarker marker = Adapters.adapt(selection.getFirstElement(), IMarker.class);
      if (marker != null && markers.contains(marker) && !(marker.getResource() instanceof IFile)) {
        page.activate(editor);
        editor.gotoMarker(marker);
      }
    }
  }
}
