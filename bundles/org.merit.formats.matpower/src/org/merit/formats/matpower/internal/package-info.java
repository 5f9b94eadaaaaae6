/** Reads the generators, costs and loads of a MATPOWER case, without running it. */
@NonNullByDefault
package org.merit.formats.matpower.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
