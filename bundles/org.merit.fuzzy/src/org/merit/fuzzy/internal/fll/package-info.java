/** The FuzzyLite Language, .fll. */
@NonNullByDefault
package org.merit.fuzzy.internal.fll;

import org.eclipse.jdt.annotation.NonNullByDefault;
