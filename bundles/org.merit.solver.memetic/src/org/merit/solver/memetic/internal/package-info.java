/** Genetic algorithms with local search. */
@NonNullByDefault
package org.merit.solver.memetic.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
