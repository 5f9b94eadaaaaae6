package org.merit.solver.program.commitment;

/**
 * What one unit does by period under a tariff.
 *
 * @param loss its cost less its pay, in $; infinite if it has no schedule
 */
record Plan(double loss, boolean[] on, double[] outputMw, double[] reserveMw) {}
