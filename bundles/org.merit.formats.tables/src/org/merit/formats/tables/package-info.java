/**
 * Cells of text tables and workbooks, and a preview of unit tables. For Merit's own bundles: not
 * API.
 */
@NonNullByDefault
package org.merit.formats.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
