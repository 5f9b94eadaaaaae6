package org.merit.solver.exact.internal;

/** A place to split a unit's outputs: within a piece, or after it if the output is infinite. */
record Cut(int unit, int piece, double output) {
  static Cut after(int unit, int piece) {
    return new Cut(unit, piece, Double.POSITIVE_INFINITY);
  }
}
