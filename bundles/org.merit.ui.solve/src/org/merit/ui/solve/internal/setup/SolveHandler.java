package org.merit.ui.solve.internal.setup;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.merit.ui.Ids;

/** Solves the active editor's case as the Solve view says, wherever that view is. */
public final class SolveHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    try {
      if (page.showView(Ids.SOLVE_VIEW, null, IWorkbenchPage.VIEW_CREATE)
          instanceof SolveView view) {
        view.solve();
      }
    } catch (PartInitException e) {
      throw new ExecutionException("The Solve view cannot be opened", e);
    }
    return null;
  }
}
