/** Text files as people save them, atomic writing and located JSON, for any of Merit's files. */
@NonNullByDefault
package org.merit.formats.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
