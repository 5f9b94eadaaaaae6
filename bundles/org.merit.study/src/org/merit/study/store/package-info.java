/** A study's folder: what it records, running into it, and reading it back. Not API. */
@NonNullByDefault
package org.merit.study.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
