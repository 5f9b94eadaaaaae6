package org.merit.solver.swarm.internal;

/** A remembered position and its objective. */
final class Landmark {
  private final double[] position;
  private double objective;

  Landmark(int dimension, double objective) {
    position = new double[dimension];
    this.objective = objective;
  }

  double at(int gene) {
    return position[gene];
  }

  double objective() {
    return objective;
  }

  void move(double[] to, double value) {
    System.arraycopy(to, 0, position, 0, position.length);
    objective = value;
  }

  void moveIfBetter(double[] to, double value) {
    if (value < objective) {
      move(to, value);
    }
  }
}
