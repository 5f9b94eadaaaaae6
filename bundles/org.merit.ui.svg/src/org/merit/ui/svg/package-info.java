/**
 * SVG icons for SWT. The platform's own fragment for this SWT needs Java 21, and older ones lack a
 * method that it calls.
 */
@NonNullByDefault
package org.merit.ui.svg;

import org.eclipse.jdt.annotation.NonNullByDefault;
