/** Merit's own case format, as a service and as an EMF resource. */
@NonNullByDefault
package org.merit.formats.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
