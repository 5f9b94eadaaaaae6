/** The statistics of a study, free of any user interface. Not API. */
@NonNullByDefault
package org.merit.report.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
