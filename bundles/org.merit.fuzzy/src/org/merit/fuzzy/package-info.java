/**
 * Fuzzy systems as immutable values, and inference on them. Start at {@link
 * org.merit.fuzzy.FuzzySystem}. Every constructor refuses an invalid value with an {@link
 * IllegalArgumentException} whose message can be shown to the user.
 */
@NonNullByDefault
package org.merit.fuzzy;

import org.eclipse.jdt.annotation.NonNullByDefault;
