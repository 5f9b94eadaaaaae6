/** The rules that every solver must keep, as checks that need no test framework. */
@NonNullByDefault
package org.merit.solver.contract;

import org.eclipse.jdt.annotation.NonNullByDefault;
