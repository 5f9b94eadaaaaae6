package org.merit.solver.swarm.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Settings;

/**
 * Inertia, attraction to the particle's best and the swarm's, and flight from the particle's worst.
 * With no aversion it is the classic rule of Shi and Eberhart (1998).
 */
record InertialSteering(Sweep inertia, double cognitive, double aversion, double social)
    implements Steering {
  static InertialSteering of(Settings settings, double aversion) {
    return new InertialSteering(
        new Sweep(
            settings.get(SwarmParameters.INERTIA_START), settings.get(SwarmParameters.INERTIA_END)),
        settings.get(SwarmParameters.COGNITIVE),
        aversion,
        settings.get(SwarmParameters.SOCIAL));
  }

  @Override
  public double velocity(
      Particle particle, int gene, Landmark leader, double progress, RandomGenerator random) {
    double x = particle.position[gene];
    return inertia.at(progress) * particle.velocity[gene]
        + cognitive * random.nextDouble() * (particle.best.at(gene) - x)
        + aversion * random.nextDouble() * (x - particle.worst.at(gene))
        + social * random.nextDouble() * (leader.at(gene) - x);
  }
}
