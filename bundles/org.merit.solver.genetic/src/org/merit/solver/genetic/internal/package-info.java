/** The plain genetic algorithms. */
@NonNullByDefault
package org.merit.solver.genetic.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
