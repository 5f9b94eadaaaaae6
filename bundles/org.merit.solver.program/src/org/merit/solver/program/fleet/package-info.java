/** The units that can be switched, with identical ones counted together. */
@NonNullByDefault
package org.merit.solver.program.fleet;

import org.eclipse.jdt.annotation.NonNullByDefault;
