/** What a solver implements, and what it is given to work with. */
@NonNullByDefault
package org.merit.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
