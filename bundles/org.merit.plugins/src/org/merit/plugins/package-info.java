/** Loading the jars that users drop in, and saying why one cannot be loaded. Not API. */
@NonNullByDefault
package org.merit.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
