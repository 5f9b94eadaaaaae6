/** Reads the source data of RTS-GMLC. */
@NonNullByDefault
package org.merit.formats.tables.internal.systems.rts;

import org.eclipse.jdt.annotation.NonNullByDefault;
