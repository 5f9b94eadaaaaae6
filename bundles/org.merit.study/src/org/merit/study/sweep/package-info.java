/** Cost and price against demand. Not API. */
@NonNullByDefault
package org.merit.study.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
