package org.merit.fuzzy.internal.inference;

import java.util.List;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.TNorm;

/**
 * The exact outline of piecewise-linear terms. The range is cut at the terms' corners and again
 * where a level clips a term, which leaves stretches on which every activated term is straight.
 */
final class ExactOutline implements Outline {
  private final Accumulation accumulation;
  private final Consequent[] consequents;
  private final Polyline[] lines;
  private final double[] corners;

  // The activated terms between two corners: level, activation and degree at each end.
  private int count;
  private final double[] level;
  private final boolean[] clips;
  private final double[] first;
  private final double[] last;

  // Their heights at the ends of one stretch.
  private final double[] left;
  private final double[] right;

  ExactOutline(OutputVariable output, List<Consequent> consequents) {
    accumulation = output.accumulation();
    this.consequents = consequents.toArray(new Consequent[0]);
    List<Polyline> all = linesOf(consequents);
    lines = all.toArray(new Polyline[0]);
    corners = Polyline.corners(all, output.min(), output.max());
    level = new double[lines.length];
    clips = new boolean[lines.length];
    first = new double[lines.length];
    last = new double[lines.length];
    left = new double[lines.length];
    right = new double[lines.length];
  }

  /** Whether the terms are straight, and stay so when activated and accumulated. */
  static boolean suits(OutputVariable output, List<Consequent> consequents) {
    return List.of(Accumulation.MAX, Accumulation.BSUM, Accumulation.NSUM, Accumulation.SUM)
            .contains(output.accumulation())
        && consequents.stream()
            .allMatch(
                each ->
                    each.shape() instanceof Shape.PiecewiseLinear
                        && (each.activation() == TNorm.MIN || each.activation() == TNorm.PROD));
  }

  static List<Polyline> linesOf(List<Consequent> consequents) {
    return consequents.stream()
        .map(each -> new Polyline(((Shape.PiecewiseLinear) each.shape()).points()))
        .toList();
  }

  @Override
  public void trace(double[] levels, Pen pen) {
    for (int corner = 0; corner < corners.length; corner++) {
      double x = corners[corner];
      // On a vertical edge the set can be higher than on either side, which counts as a maximum.
      double height = heightAt(levels, x);
      pen.segment(x, height, x, height);
      if (corner + 1 < corners.length) {
        gather(levels, x, corners[corner + 1]);
        traceBetween(x, corners[corner + 1], pen);
      }
    }
  }

  private double heightAt(double[] levels, double x) {
    double height = 0;
    for (int i = 0; i < lines.length; i++) {
      double strength = levels[consequents[i].place()];
      if (strength > 0) {
        height =
            accumulation.apply(
                height, consequents[i].activation().apply(strength, lines[i].applyAsDouble(x)));
      }
    }
    return height;
  }

  private void gather(double[] levels, double x0, double x1) {
    count = 0;
    for (int i = 0; i < lines.length; i++) {
      level[count] = levels[consequents[i].place()];
      if (level[count] > 0) {
        clips[count] = consequents[i].activation() == TNorm.MIN;
        first[count] = lines[i].after(x0);
        last[count] = lines[i].before(x1);
        count += first[count] + last[count] > 0 ? 1 : 0;
      }
    }
  }

  private void traceBetween(double x0, double x1, Pen pen) {
    double from = 0;
    while (count > 0 && from < 1) {
      double to = nextClip(from);
      activate(from, to);
      if (accumulation == Accumulation.MAX) {
        traceHighest(mix(x0, x1, from), mix(x0, x1, to), pen);
      } else {
        traceSum(mix(x0, x1, from), mix(x0, x1, to), pen);
      }
      from = to;
    }
  }

  private double nextClip(double from) {
    double next = 1;
    for (int i = 0; i < count; i++) {
      double at = (level[i] - first[i]) / (last[i] - first[i]);
      if (clips[i] && at > from && at < next) {
        next = at;
      }
    }
    return next;
  }

  private void activate(double from, double to) {
    for (int i = 0; i < count; i++) {
      double scale = clips[i] ? 1 : level[i];
      left[i] = scale * mix(first[i], last[i], from);
      right[i] = scale * mix(first[i], last[i], to);
      // Judged by the middle, so that rounding at an end cannot tilt a plateau.
      if (clips[i] && left[i] + right[i] >= 2 * level[i]) {
        left[i] = level[i];
        right[i] = level[i];
      }
    }
  }

  private void traceSum(double x0, double x1, Pen pen) {
    double y0 = 0;
    double y1 = 0;
    for (int i = 0; i < count; i++) {
      y0 += left[i];
      y1 += right[i];
    }
    if (accumulation != Accumulation.BSUM) {
      pen.segment(x0, y0, x1, y1);
    } else if ((y0 - 1) * (y1 - 1) < 0) {
      double x = mix(x0, x1, (1 - y0) / (y1 - y0));
      pen.segment(x0, Math.min(1, y0), x, 1);
      pen.segment(x, 1, x1, Math.min(1, y1));
    } else {
      pen.segment(x0, Math.min(1, y0), x1, Math.min(1, y1));
    }
  }

  /** Follows the top line, changing to whichever overtakes it first. Each change ends higher. */
  private void traceHighest(double x0, double x1, Pen pen) {
    int top = 0;
    for (int i = 1; i < count; i++) {
      top = left[i] > left[top] ? i : top;
    }
    double from = 0;
    while (top >= 0) {
      int next = -1;
      double to = 1;
      for (int i = 0; i < count; i++) {
        double gain = right[i] - right[top];
        double lead = Math.max(0, left[top] - left[i]);
        if (gain > 0 && lead / (lead + gain) < to) {
          to = Math.max(from, lead / (lead + gain));
          next = i;
        }
      }
      pen.segment(
          mix(x0, x1, from),
          mix(left[top], right[top], from),
          mix(x0, x1, to),
          mix(left[top], right[top], to));
      from = to;
      top = next;
    }
  }

  /** The value a fraction of the way from a to b, exact at both ends. */
  private static double mix(double a, double b, double fraction) {
    return fraction == 1 ? b : a + (b - a) * fraction;
  }
}
