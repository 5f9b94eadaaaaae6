/** Merit and its peers on the same work. Never shipped. */
@NonNullByDefault
package org.merit.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
