/** The tables, charts and page that a study ends in. Not API. */
@NonNullByDefault
package org.merit.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
