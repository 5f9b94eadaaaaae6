package org.merit.solver.contract;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Runs work on a thread that can be abandoned: it does not keep the program alive. */
final class Background {
  private Background() {}

  static <T> Future<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "Solver contract");
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
