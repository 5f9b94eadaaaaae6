/**
 * Finding solvers, and running one under budget and audit. It is for Merit's own bundles, and is
 * not API.
 */
@NonNullByDefault
package org.merit.solver.runner;

import org.eclipse.jdt.annotation.NonNullByDefault;
