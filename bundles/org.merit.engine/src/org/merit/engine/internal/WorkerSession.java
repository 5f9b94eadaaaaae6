package org.merit.engine.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.engine.Answer;
import org.merit.engine.EngineException;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.engine.Status;
import org.merit.engine.internal.wire.Order;
import org.merit.engine.internal.wire.Upload;

/** A session on a worker. If that has to be killed, the next solve begins afresh on another. */
final class WorkerSession implements Session {
  private final WorkerPool pool;
  private Upload upload;
  private final Map<Integer, Double> changedCosts = new HashMap<>();
  private final Map<Integer, Double> unsentCosts = new HashMap<>();
  private @Nullable Worker worker;
  private boolean closed;

  WorkerSession(WorkerPool pool, Upload upload) {
    this.pool = pool;
    this.upload = upload;
  }

  @Override
  public Answer solve(Request request) throws EngineException {
    if (closed) {
      throw new IllegalStateException("The session is closed");
    }
    double[] start = request.start();
    if (start.length != 0 && start.length != upload.columns()) {
      throw new IllegalArgumentException("The start must have a value for each column");
    }
    if (!PendingSolve.hasTime(request)) {
      return Answer.empty(Status.STOPPED);
    }
    Worker current = loadedWorker();
    current.send(
        new Order(
                request.relativeGap(),
                request.absoluteGap(),
                request.nodeLimit(),
                request.presolve(),
                request.checked(),
                start,
                unsentCosts)
            .message());
    unsentCosts.clear();
    PendingSolve pending = new PendingSolve(current, request);
    try {
      return pending.await();
    } finally {
      if (!pending.isAnswered()) {
        current.kill();
        worker = null;
      }
    }
  }

  @Override
  public void setCost(int column, double cost) {
    if (!Double.isFinite(cost)) {
      throw new IllegalArgumentException("A cost is " + cost);
    }
    changedCosts.put(Objects.checkIndex(column, upload.columns()), cost);
    unsentCosts.put(column, cost);
  }

  @Override
  public void update() {
    Upload earlier = upload;
    upload = earlier.renewed();
    if (worker != null) {
      worker.send(upload, earlier);
    }
  }

  @Override
  public void close() {
    if (worker != null) {
      pool.giveBack(worker);
    }
    worker = null;
    closed = true;
  }

  private Worker loadedWorker() throws EngineException {
    Worker current = worker;
    if (current == null) {
      current = pool.take();
      current.send(upload);
      unsentCosts.putAll(changedCosts);
      worker = current;
    }
    return current;
  }
}
