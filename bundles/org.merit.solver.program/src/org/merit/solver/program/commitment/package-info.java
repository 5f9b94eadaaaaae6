/** Finds good commitments before, and between, the programs that prove them. */
@NonNullByDefault
package org.merit.solver.program.commitment;

import org.eclipse.jdt.annotation.NonNullByDefault;
