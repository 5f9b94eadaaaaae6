/** Reads a system from a folder of tables. */
@NonNullByDefault
package org.merit.formats.tables.internal.systems;

import org.eclipse.jdt.annotation.NonNullByDefault;
