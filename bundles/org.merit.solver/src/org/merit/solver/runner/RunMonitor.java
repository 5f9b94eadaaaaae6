package org.merit.solver.runner;

/** Watches runs and can stop them. It is called on the threads that run them. */
public interface RunMonitor {
  RunMonitor NONE = () -> false;

  /** Tells whether to stop and return the best so far. It is asked often, so it must be quick. */
  boolean isCancelled();

  /** Receives a run's state, ever more seldom as the run goes on. */
  default void progressed(long seed, TracePoint point) {
    // Watching is optional.
  }
}
