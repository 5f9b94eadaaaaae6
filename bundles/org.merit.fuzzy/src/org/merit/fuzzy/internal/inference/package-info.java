/** Fuzzy systems compiled to arrays, and the defuzzifiers. */
@NonNullByDefault
package org.merit.fuzzy.internal.inference;

import org.eclipse.jdt.annotation.NonNullByDefault;
