/** Opening and saving cases: the format service, the built-in cases and located input errors. */
@NonNullByDefault
package org.merit.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
