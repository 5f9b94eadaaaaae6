/** Studies: what they compare, and running them. Not API. */
@NonNullByDefault
package org.merit.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
