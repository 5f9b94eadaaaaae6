/** The value of a case's B matrix. */
@NonNullByDefault
package org.merit.model.matrix;

import org.eclipse.jdt.annotation.NonNullByDefault;
