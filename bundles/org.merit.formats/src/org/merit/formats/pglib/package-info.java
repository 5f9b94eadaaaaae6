/** Reads the unit commitment cases of pglib-uc. */
@NonNullByDefault
package org.merit.formats.pglib;

import org.eclipse.jdt.annotation.NonNullByDefault;
