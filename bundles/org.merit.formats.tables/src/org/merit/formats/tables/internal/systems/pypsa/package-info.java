/** Reads a network that PyPSA exported as CSV files. */
@NonNullByDefault
package org.merit.formats.tables.internal.systems.pypsa;

import org.eclipse.jdt.annotation.NonNullByDefault;
