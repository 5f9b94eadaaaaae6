package org.merit.solver.swarm.internal;

import java.util.random.RandomGenerator;
import org.merit.solver.Run;
import org.merit.solver.Search;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;

/** Particles that all follow one leader, the best position that any of them has found. */
final class Swarm {
  private final Search search;
  private final RandomGenerator random;
  private final double speed;
  private final Particle[] particles;
  private final Landmark leader;

  /** Scatters and evaluates the particles, with velocities uniform within the speed limit. */
  Swarm(int size, double speed, Search search, RandomGenerator random) {
    this.search = search;
    this.random = random;
    this.speed = speed;
    leader = new Landmark(search.dimension(), Double.POSITIVE_INFINITY);
    particles = new Particle[size];
    for (int i = 0; i < size; i++) {
      Particle particle = new Particle(search.dimension());
      search.randomize(particle.position);
      for (int d = 0; d < search.dimension(); d++) {
        particle.velocity[d] = (2 * random.nextDouble() - 1) * speed * search.range(d);
      }
      particle.remember(search.evaluate(particle.position));
      particles[i] = particle;
    }
    electLeader();
  }

  static Swarm of(Settings settings, Run run) {
    return new Swarm(
        settings.get(SearchParameters.POPULATION),
        settings.get(SwarmParameters.SPEED),
        run.search(),
        run.random());
  }

  Landmark leader() {
    return leader;
  }

  /** Moves every particle once, then updates the leader. Tells whether the leader improved. */
  boolean fly(Steering steering) {
    double progress = search.progress();
    for (Particle particle : particles) {
      for (int d = 0; d < particle.position.length; d++) {
        double limit = speed * search.range(d);
        double wanted = steering.velocity(particle, d, leader, progress, random);
        particle.velocity[d] = Math.max(-limit, Math.min(limit, wanted));
        particle.position[d] += particle.velocity[d];
      }
      particle.remember(search.evaluate(particle.position));
    }
    return electLeader();
  }

  /** The leader is no worse than any older best, so a best that beats it is a present position. */
  private boolean electLeader() {
    double before = leader.objective();
    for (Particle particle : particles) {
      leader.moveIfBetter(particle.position, particle.best.objective());
    }
    return leader.objective() < before;
  }
}
