/** Particle swarms. */
@NonNullByDefault
package org.merit.solver.swarm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
