/** What the workbench's editors and views share. Not API. */
@NonNullByDefault
package org.merit.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
