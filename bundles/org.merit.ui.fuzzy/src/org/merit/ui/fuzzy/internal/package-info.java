/** The fuzzy-rule editor with its pages, the Fuzzy Rules view and the wizard. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
package org.merit.ui.fuzzy.internal;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
