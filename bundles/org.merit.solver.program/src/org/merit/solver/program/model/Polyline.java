package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merit.engine.Program;

/** A piecewise-linear function of one variable: convex spans, with gaps or jumps between them. */
record Polyline(List<Span> spans) {
  /** A convex stretch: its start, the value there, and then each segment's end and slope. */
  static final class Span {
    final double from;
    final double value;
    private double[] ends = new double[4];
    private double[] slopes = new double[4];
    private int count;

    Span(double from, double value) {
      this.from = from;
      this.value = value;
    }

    /** Goes on to a point at a slope. A point that lies no further is ignored. */
    void extend(double end, double slope) {
      if (end > to() && count > 0 && slope == slopes[count - 1]) {
        ends[count - 1] = end;
      } else if (end > to()) {
        if (count == ends.length) {
          ends = Arrays.copyOf(ends, 2 * count);
          slopes = Arrays.copyOf(slopes, 2 * count);
        }
        ends[count] = end;
        slopes[count++] = slope;
      }
    }

    double to() {
      return count == 0 ? from : ends[count - 1];
    }

    double width(int segment) {
      return ends[segment] - (segment == 0 ? from : ends[segment - 1]);
    }

    int count() {
      return count;
    }

    double slope(int segment) {
      return slopes[segment];
    }

    /** Returns the least of the value less a price times the argument. */
    double least(double price) {
      double least = value - price * from;
      for (int k = 0; k < count; k++) {
        least += Math.min(0, slopes[k] - price) * width(k);
      }
      return least;
    }

    double at(double x) {
      double sum = value;
      for (int k = 0; k < count; k++) {
        sum += slopes[k] * Math.max(0, Math.min(width(k), x - (ends[k] - width(k))));
      }
      return sum;
    }
  }

  /**
   * The function in a program.
   *
   * @param variable the column of its argument
   * @param terms its value, less the constant
   * @param switches for each span after the first, the binary that is 1 once the argument is past
   *     it
   */
  record Written(
      Polyline shape, int variable, double constant, List<Weighted> terms, int[] switches) {
    void addToCost(Program program, double weight) {
      program.addConstant(weight * constant);
      terms.forEach(term -> program.addCost(term.column(), weight * term.factor()));
    }

    /** Adds a multiple of the value to a row, but for the constant. */
    void addToRow(Program program, int row, double weight) {
      terms.forEach(term -> program.add(row, term.column(), weight * term.factor()));
    }

    /** Sets the binaries of a starting solution; the engine works out the rest. */
    void start(double[] values, double x) {
      for (int k = 0; k < switches.length; k++) {
        values[switches[k]] = shape.isPast(k, x) ? 1 : 0;
      }
    }
  }

  /** A multiple of a column. */
  record Weighted(int column, double factor) {}

  /** Returns the index of the span that is nearest to an argument, or the cheaper of two. */
  int spanAt(double x) {
    int span = 0;
    while (span + 1 < spans.size() && isPast(span, x)) {
      span++;
    }
    return span;
  }

  private boolean isPast(int span, double x) {
    Span before = spans.get(span);
    Span after = spans.get(span + 1);
    boolean onBoth = x <= before.to() && x >= after.from;
    return onBoth ? after.value < before.at(x) : x > 0.5 * (before.to() + after.from);
  }

  /**
   * Writes the incremental model: a column for each segment, and a binary between two spans that
   * lets the later fill only once the earlier is full. Its relaxation is the convex envelope.
   */
  Written write(Program program) {
    Span first = spans.get(0);
    int variable = program.column(first.from, spans.get(spans.size() - 1).to(), 0);
    List<Weighted> terms = new ArrayList<>();
    int[] switches = new int[spans.size() - 1];
    if (switches.length == 0 && first.count <= 1) {
      terms.add(new Weighted(variable, first.slopes[0]));
      return new Written(
          this, variable, first.value - first.slopes[0] * first.from, terms, switches);
    }
    int sum = program.row(first.from, first.from);
    program.add(sum, variable, 1);
    for (int k = 0; k < switches.length; k++) {
      Span before = spans.get(k);
      switches[k] = program.integer(0, 1, 0);
      program.add(sum, switches[k], before.to() - spans.get(k + 1).from);
      terms.add(new Weighted(switches[k], spans.get(k + 1).value - before.at(before.to())));
      if (k > 0 && before.count == 0) {
        atMost(program, switches[k], 1, switches[k - 1], 1);
      }
    }
    for (int k = 0; k < spans.size(); k++) {
      writeSegments(program, k, sum, switches, terms);
    }
    return new Written(this, variable, first.value, terms, switches);
  }

  private void writeSegments(
      Program program, int index, int sum, int[] switches, List<Weighted> terms) {
    Span span = spans.get(index);
    for (int k = 0; k < span.count; k++) {
      int fill = program.column(0, span.width(k), 0);
      program.add(sum, fill, -1);
      terms.add(new Weighted(fill, span.slopes[k]));
      // As shares, so that even a very short segment holds the binaries in order.
      double share = 1 / Math.max(span.width(k), 1e-3);
      if (index > 0) {
        atMost(program, fill, share, switches[index - 1], share * span.width(k));
      }
      if (index < switches.length) {
        atMost(program, switches[index], share * span.width(k), fill, share);
      }
    }
    if (index > 0 && index < switches.length && span.count > 0 && span.to() - span.from < 1e-3) {
      atMost(program, switches[index], 1, switches[index - 1], 1);
    }
  }

  private static void atMost(
      Program program, int column, double factor, int other, double otherFactor) {
    int row = program.row(Double.NEGATIVE_INFINITY, 0);
    program.add(row, column, factor);
    program.add(row, other, -otherFactor);
  }
}
