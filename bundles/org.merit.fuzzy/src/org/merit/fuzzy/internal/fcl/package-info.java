/** The Fuzzy Control Language of IEC 61131-7, with its common dialects. */
@NonNullByDefault
package org.merit.fuzzy.internal.fcl;

import org.eclipse.jdt.annotation.NonNullByDefault;
