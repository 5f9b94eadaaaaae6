/** Classic lambda iteration, for convex cases. */
@NonNullByDefault
package org.merit.solver.exact.internal.lambda;

import org.eclipse.jdt.annotation.NonNullByDefault;
