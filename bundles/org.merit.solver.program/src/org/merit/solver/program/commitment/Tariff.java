package org.merit.solver.program.commitment;

/**
 * What a unit is paid by period: $/MWh for its output, and $/MW an hour, never negative, for its
 * reserve.
 */
record Tariff(double[] energy, double[] reserve) {}
