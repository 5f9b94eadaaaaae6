/** What the readers of other programs' whole systems share. */
@NonNullByDefault
package org.merit.formats.systems;

import org.eclipse.jdt.annotation.NonNullByDefault;
