package org.merit.solver.swarm.internal;

/** A coefficient that changes linearly over a run. */
record Sweep(double start, double end) {
  double at(double progress) {
    return start + (end - start) * progress;
  }
}
