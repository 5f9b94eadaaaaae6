/** Operators that the genetic solvers share. It is for Merit's own bundles, and is not API. */
@NonNullByDefault
package org.merit.solver.genetic;

import org.eclipse.jdt.annotation.NonNullByDefault;
