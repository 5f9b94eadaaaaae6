/** MATLAB's and Octave's .fis files. */
@NonNullByDefault
package org.merit.fuzzy.internal.fis;

import org.eclipse.jdt.annotation.NonNullByDefault;
