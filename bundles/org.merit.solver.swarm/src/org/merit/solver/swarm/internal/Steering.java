package org.merit.solver.swarm.internal;

import java.util.random.RandomGenerator;

/** How a kind of swarm accelerates its particles. */
interface Steering {
  /** Returns one component of a particle's next velocity, before the speed limit. */
  double velocity(
      Particle particle, int gene, Landmark leader, double progress, RandomGenerator random);
}
