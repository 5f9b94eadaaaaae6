package org.merit.ui;

import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.merit.formats.Cases;
import org.merit.plugins.Plugins;
import org.merit.solver.runner.SolverRegistry;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** The headless services that the workbench calls, and its log. */
public final class Services {
  private Services() {}

  public static SolverRegistry solvers() {
    return get(SolverRegistry.class);
  }

  public static Cases cases() {
    return get(Cases.class);
  }

  /** Calls back on the UI thread when plug-ins may have come or gone, while a control lives. */
  public static void followPlugins(Control owner, Runnable update) {
    Display display = owner.getDisplay();
    Runnable listener =
        () -> {
          if (!display.isDisposed()) {
            display.asyncExec(
                () -> {
                  if (!owner.isDisposed()) {
                    update.run();
                  }
                });
          }
        };
    Plugins plugins = get(Plugins.class);
    plugins.addListener(listener);
    owner.addListener(SWT.Dispose, event -> plugins.removeListener(listener));
  }

  /** Logs a fault of the program's own; what a user can mend is shown in place instead. */
  public static void log(String message, Throwable cause) {
    ILog.of(Services.class).error(message, cause);
  }

  /** Returns a service that is there for as long as the workbench is. */
  public static <@NonNull S> S get(Class<S> type) {
    BundleContext context =
        Objects.requireNonNull(FrameworkUtil.getBundle(Services.class)).getBundleContext();
    ServiceReference<S> reference = context.getServiceReference(type);
    @Nullable S service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new IllegalStateException(
          "The installation is incomplete: it has no " + type.getSimpleName());
    }
    return service;
  }
}
