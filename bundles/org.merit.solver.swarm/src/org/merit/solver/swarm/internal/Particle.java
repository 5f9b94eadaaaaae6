package org.merit.solver.swarm.internal;

/** A position and a velocity, with the best and the worst position so far. */
final class Particle {
  final double[] position;
  final double[] velocity;
  final Landmark best;
  final Landmark worst;

  Particle(int dimension) {
    position = new double[dimension];
    velocity = new double[dimension];
    best = new Landmark(dimension, Double.POSITIVE_INFINITY);
    worst = new Landmark(dimension, Double.NEGATIVE_INFINITY);
  }

  /** Notes the objective at the present position. */
  void remember(double value) {
    best.moveIfBetter(position, value);
    if (value > worst.objective()) {
      worst.move(position, value);
    }
  }
}
