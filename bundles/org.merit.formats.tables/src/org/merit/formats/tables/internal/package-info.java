/** Reads and writes cases as unit tables and workbooks. */
@NonNullByDefault
package org.merit.formats.tables.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
