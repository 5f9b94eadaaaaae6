/**
 * What an editor of fuzzy systems needs besides widgets: edits, checks and views of the rules. An
 * edit returns a new system, or refuses with an {@link IllegalArgumentException} whose message can
 * be shown to the user. Not API.
 */
@NonNullByDefault
package org.merit.fuzzy.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
