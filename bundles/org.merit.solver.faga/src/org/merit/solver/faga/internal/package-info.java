/** The fuzzy adaptive genetic algorithm. */
@NonNullByDefault
package org.merit.solver.faga.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
