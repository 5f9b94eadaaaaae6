/** Reads and writes a case as EMF's XMI. */
@NonNullByDefault
package org.merit.formats.xmi.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
