/** Starts the command line on a bare Equinox. */
@NonNullByDefault
package org.merit.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
