/** What surrounds the generated case model: its vocabulary and its conversion to a problem. */
@NonNullByDefault
package org.merit.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
