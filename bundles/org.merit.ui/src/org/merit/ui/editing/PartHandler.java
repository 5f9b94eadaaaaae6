package org.merit.ui.editing;

import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchSite;
import org.eclipse.ui.handlers.IHandlerService;

/** What a workbench command does while one part is active. */
public final class PartHandler extends AbstractHandler {
  private final BooleanSupplier possible;
  private final Runnable action;

  private PartHandler(BooleanSupplier possible, Runnable action) {
    this.possible = possible;
    this.action = action;
  }

  /** Handles the command for as long as the site lives. */
  public static void activate(IWorkbenchSite site, String commandId, Runnable action) {
    activate(site, commandId, () -> true, action);
  }

  /** Likewise, for a command that is not always possible. */
  public static void activate(
      IWorkbenchSite site, String commandId, BooleanSupplier possible, Runnable action) {
    site.getService(IHandlerService.class)
        .activateHandler(commandId, new PartHandler(possible, action));
  }

  @Override
  public boolean isEnabled() {
    return possible.getAsBoolean();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    action.run();
    return null;
  }
}
