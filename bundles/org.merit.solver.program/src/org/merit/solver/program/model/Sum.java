package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.List;
import org.merit.engine.Program;

/**
 * A row in the making. Fixed columns drop out of it, and it is left out or becomes a bound where it
 * can. So a program in which most of the commitment is fixed is small from the start.
 */
final class Sum {
  private static final double ROUNDING = 1e-9;

  private final Program program;
  private final List<Polyline.Weighted> terms = new ArrayList<>();
  private double fixed;
  private double least;
  private double most;

  Sum(Program program) {
    this.program = program;
  }

  Sum plus(int column, double factor) {
    double low = factor * program.lower(column);
    double high = factor * program.upper(column);
    if (low == high) {
      fixed += low;
    } else {
      terms.add(new Polyline.Weighted(column, factor));
      least += Math.min(low, high);
      most += Math.max(low, high);
    }
    return this;
  }

  void atMost(double limit) {
    between(Double.NEGATIVE_INFINITY, limit);
  }

  void atLeast(double limit) {
    between(limit, Double.POSITIVE_INFINITY);
  }

  void equalTo(double value) {
    between(value, value);
  }

  private void between(double low, double high) {
    if (fixed + least >= low - ROUNDING && fixed + most <= high + ROUNDING) {
      return;
    }
    if (terms.size() == 1 && bound(terms.get(0), low - fixed, high - fixed)) {
      return;
    }
    int row = program.row(low - fixed, high - fixed);
    terms.forEach(term -> program.add(row, term.column(), term.factor()));
  }

  /**
   * Narrows a column's bounds, unless they would cross: a row leaves that to the engine's
   * tolerance.
   */
  private boolean bound(Polyline.Weighted term, double low, double high) {
    double from =
        Math.max(program.lower(term.column()), Math.min(low / term.factor(), high / term.factor()));
    double to =
        Math.min(program.upper(term.column()), Math.max(low / term.factor(), high / term.factor()));
    if (from <= to) {
      program.setBounds(term.column(), from, to);
    }
    return from <= to;
  }
}
