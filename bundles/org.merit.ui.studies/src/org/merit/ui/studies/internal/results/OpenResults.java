package org.merit.ui.studies.internal.results;

import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionConstants;
import org.eclipse.ui.navigator.ICommonMenuConstants;
import org.eclipse.ui.navigator.ICommonViewerWorkbenchSite;
import org.merit.study.store.StudyFolder;
import org.merit.ui.Editors;

/** Opens a result folder from the Project Explorer, by a double click or its context menu. */
public final class OpenResults extends CommonActionProvider {
  @Override
  public void fillActionBars(IActionBars bars) {
    action().ifPresent(open -> bars.setGlobalActionHandler(ICommonActionConstants.OPEN, open));
  }

  @Override
  public void fillContextMenu(IMenuManager menu) {
    action().ifPresent(open -> menu.appendToGroup(ICommonMenuConstants.GROUP_OPEN, open));
  }

  private Optional<IAction> action() {
    if (getContext().getSelection() instanceof IStructuredSelection selection
        && selection.getFirstElement() instanceof IContainer container
        && container.getLocation() != null
        && getActionSite().getViewSite() instanceof ICommonViewerWorkbenchSite site
        && StudyFolder.isOne(container.getLocation().toPath())) {
      return Optional.of(
          new Action("Open &Results") {
            @Override
            public void run() {
              Editors.open(site.getPage(), container.getLocation().toPath());
            }
          });
    }
    return Optional.empty();
  }
}
