/** Reads fuzzy systems from files. */
@NonNullByDefault
package org.merit.fuzzy.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
