package org.merit.solver.runner;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/** Watches runs and can stop them. It is called on the threads that run them. */
public interface RunMonitor {
  RunMonitor NONE = () -> false;

  /** Tells whether to stop and return the best so far. It is asked often, so it must be quick. */
  boolean isCancelled();

  /**
   * Returns a receiver for solvers' figures about a whole run. Without one they need not keep
   * count.
   */
  default Optional<ObjDoubleConsumer<String>> tally() {
    return Optional.empty();
  }

  /** Receives a run's state, ever more seldom as the run goes on. */
  default void progressed(long seed, TracePoint point) {
    // Watching is optional.
  }

  /** Receives the share of a run's work that is done, from 0 to 1, if its solver knows that. */
  default void advanced(long seed, double share) {
    // Watching is optional.
  }
}
