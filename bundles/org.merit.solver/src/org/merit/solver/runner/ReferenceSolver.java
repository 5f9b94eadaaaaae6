package org.merit.solver.runner;

import org.merit.solver.Solver;

/** The solver whose lower bounds the others are measured against, and so the default solver. */
public interface ReferenceSolver extends Solver {}
