package org.merit.solver.swarm.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Search;

/**
 * Attraction without inertia; a component that stalls is restarted (Ratnaweera, Halgamuge and
 * Watson 2004).
 *
 * @param stall the speed that counts as zero, as a share of the gene's range
 * @param restart the highest speed after a restart, likewise
 */
record SelfOrganizingSteering(
    Sweep cognitive, Sweep social, double stall, double restart, Search search)
    implements Steering {
  @Override
  public double velocity(
      Particle particle, int gene, Landmark leader, double progress, RandomGenerator random) {
    double x = particle.position[gene];
    double velocity =
        cognitive.at(progress) * random.nextDouble() * (particle.best.at(gene) - x)
            + social.at(progress) * random.nextDouble() * (leader.at(gene) - x);
    double range = search.range(gene);
    return Math.abs(velocity) > stall * range
        ? velocity
        : (2 * random.nextDouble() - 1) * restart * range;
  }
}
