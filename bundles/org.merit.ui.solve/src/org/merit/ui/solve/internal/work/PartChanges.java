package org.merit.ui.solve.internal.work;

import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Runs an action whenever the parts of a page change places, or an editor its input. */
public record PartChanges(Runnable action) implements IPartListener2 {
  @Override
  public void partActivated(IWorkbenchPartReference part) {
    action.run();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    action.run();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    // The page still lists the part.
    PlatformUI.getWorkbench().getDisplay().asyncExec(action);
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    action.run();
  }
}
