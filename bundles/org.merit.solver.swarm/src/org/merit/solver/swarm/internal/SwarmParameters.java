package org.merit.solver.swarm.internal;

import org.merit.solver.Parameter;

/** The parameters that the swarms share. */
final class SwarmParameters {
  static final Parameter<Double> SPEED =
      Parameter.real("speed", 0.5, 0, 1, "Speed limit, as a share of the gene's range.");

  static final Parameter<Double> INERTIA_START =
      Parameter.real(
          "inertia-start", 0.9, 0, 2, "Share of its velocity that a particle keeps, at first.");

  static final Parameter<Double> INERTIA_END =
      Parameter.real(
          "inertia-end", 0.4, 0, 2, "Share of its velocity that a particle keeps, at the end.");

  static final Parameter<Double> COGNITIVE =
      Parameter.real("cognitive", 2, 0, 10, "Pull towards the particle's own best.");

  static final Parameter<Double> SOCIAL =
      Parameter.real("social", 2, 0, 10, "Pull towards the swarm's best.");

  private SwarmParameters() {}
}
