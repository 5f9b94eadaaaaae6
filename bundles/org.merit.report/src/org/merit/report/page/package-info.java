/** Tables and pages in which users' text stays text. Not API. */
@NonNullByDefault
package org.merit.report.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
