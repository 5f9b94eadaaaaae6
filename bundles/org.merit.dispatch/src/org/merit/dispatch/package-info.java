/**
 * The immutable dispatch problem, and the audit of a schedule against it. Outputs are in MW, costs
 * in $/h.
 */
@NonNullByDefault
package org.merit.dispatch;

import org.eclipse.jdt.annotation.NonNullByDefault;
