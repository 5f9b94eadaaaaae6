/** The checks of a case, in the words that the command line and the Problems view share. */
@NonNullByDefault
package org.merit.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
