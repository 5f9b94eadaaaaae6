/** What the file formats share: tokens, rules as text, names and shapes. */
@NonNullByDefault
package org.merit.fuzzy.internal.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
