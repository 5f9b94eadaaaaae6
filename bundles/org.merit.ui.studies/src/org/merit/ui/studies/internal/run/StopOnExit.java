package org.merit.ui.studies.internal.run;

import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;

/** Stops a study before the workspace closes under it. Its finished runs are kept. */
record StopOnExit(Job job) implements IWorkbenchListener {
  static void watch(Job job) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    StopOnExit listener = new StopOnExit(job);
    workbench.addWorkbenchListener(listener);
    job.addJobChangeListener(
        IJobChangeListener.onDone(event -> workbench.removeWorkbenchListener(listener)));
  }

  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    job.cancel();
    try {
      job.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
