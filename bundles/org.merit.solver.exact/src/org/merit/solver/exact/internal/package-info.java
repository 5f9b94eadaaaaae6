/** The exact solver: branch and bound on a priced balance. */
@NonNullByDefault
package org.merit.solver.exact.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
