/** Charts made from plain data, for reports and the workbench alike. Not API. */
@NonNullByDefault
package org.merit.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
