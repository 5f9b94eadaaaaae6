/** The command line. */
@NonNullByDefault
package org.merit.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
