package org.merit.ui.internal.application;

import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench on a workspace, and opens the files that were named. */
public final class Application implements IApplication {
  private static final int BAD_USAGE = 2;

  @Override
  public Object start(IApplicationContext context) {
    Display.setAppName("Merit");
    Display display = PlatformUI.createDisplay();
    try {
      StartArguments arguments =
          StartArguments.parse(
              (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
      Optional<String> obstacle = WorkspaceLocation.claim(arguments.workspace());
      if (obstacle.isPresent()) {
        System.err.println("merit: " + obstacle.get());
        MessageDialog.openError(null, "Merit", obstacle.get());
        return BAD_USAGE;
      }
      PlatformUI.createAndRunWorkbench(display, new MeritAdvisor(arguments.files()));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
