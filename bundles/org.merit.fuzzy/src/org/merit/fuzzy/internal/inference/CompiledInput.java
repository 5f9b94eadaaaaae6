package org.merit.fuzzy.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.merit.fuzzy.InputVariable;

/**
 * Gives the degrees of one input's terms. If all are straight, the corners of all cut the range
 * into cells, and one search and one division serve them all.
 */
final class CompiledInput {
  /** The table grows with corners times terms; a larger one is not worth building. */
  private static final long LARGEST_TABLE = 10_000;

  private final InputVariable input;
  private final int firstPlace;
  private final DoubleUnaryOperator[] curves;
  private final double[] corners;
  private final double[][] starts;
  private final double[][] rises;

  CompiledInput(InputVariable input, int firstPlace) {
    this.input = input;
    this.firstPlace = firstPlace;
    curves = new DoubleUnaryOperator[input.terms().size()];
    List<Polyline> lines = new ArrayList<>();
    for (int term = 0; term < curves.length; term++) {
      curves[term] = Fuzzifier.curve(input.terms().get(term).shape());
      if (curves[term] instanceof Polyline line) {
        lines.add(line);
      }
    }
    double[] all = Polyline.corners(lines, input.min(), input.max());
    boolean tabulated =
        lines.size() == curves.length && (long) all.length * curves.length <= LARGEST_TABLE;
    corners = tabulated ? all : new double[0];
    starts = new double[corners.length][curves.length];
    rises = new double[corners.length][curves.length];
    for (int cell = 1; cell < corners.length; cell++) {
      for (int term = 0; term < curves.length; term++) {
        starts[cell][term] = lines.get(term).after(corners[cell - 1]);
        rises[cell][term] = lines.get(term).before(corners[cell]) - starts[cell][term];
      }
    }
  }

  /** The place of the first term's degree; the other terms follow it. */
  int firstPlace() {
    return firstPlace;
  }

  double admit(double x) {
    return input.clamped() ? Math.max(input.min(), Math.min(input.max(), x)) : x;
  }

  /** Region 2k + 1 is corner k, and region 2k lies just left of it. */
  int regionCount() {
    return 2 * corners.length + 1;
  }

  /** Tells whether a place is one of this input's terms, with a degree of 0 throughout a region. */
  boolean vanishes(int place, int region) {
    int term = place - firstPlace;
    int cell = region / 2;
    if (term < 0 || term >= curves.length || region == 0 || cell == corners.length) {
      return false;
    }
    return region % 2 == 1
        ? curves[term].applyAsDouble(corners[cell]) == 0
        : starts[cell][term] == 0 && rises[cell][term] == 0;
  }

  /** Writes the terms' degrees, and returns the region of x. */
  int fuzzify(double x, double[] degrees) {
    int cell = 0;
    for (double corner : corners) {
      cell += corner < x ? 1 : 0;
    }
    if (cell == 0 || cell == corners.length || corners[cell] == x) {
      for (int term = 0; term < curves.length; term++) {
        degrees[firstPlace + term] = curves[term].applyAsDouble(x);
      }
      return 2 * cell + (cell < corners.length && corners[cell] == x ? 1 : 0);
    }
    double fraction = (x - corners[cell - 1]) / (corners[cell] - corners[cell - 1]);
    double[] start = starts[cell];
    double[] rise = rises[cell];
    for (int term = 0; term < start.length; term++) {
      degrees[firstPlace + term] = start[term] + rise[term] * fraction;
    }
    return 2 * cell;
  }
}
