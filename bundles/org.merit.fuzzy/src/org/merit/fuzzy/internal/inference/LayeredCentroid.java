package org.merit.fuzzy.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.TNorm;

/**
 * The centroid of the classic Mamdani set (straight terms, clipped by MIN, united by MAX) in closed
 * form.
 *
 * <p>The range is cut beforehand at every corner and every crossing of two terms. In each cell the
 * terms are then straight and lie one above the other. Going down from the top one, a term shows
 * only if its level exceeds all levels before it, and it adds just the horizontal layer between the
 * highest of those and its own. A layer's area and moment are polynomials in its two levels.
 */
final class LayeredCentroid implements Defuzzification {
  /** The table grows with corners times terms squared; a larger one is not worth building. */
  private static final long LARGEST_TABLE = 200_000;

  /**
   * A term within one cell: {@code low} at one side and {@code rise} higher at {@code highSide},
   * from where the signed {@code run} leads back.
   */
  private record Ramp(
      int place, double low, double rise, double highSide, double run, double steepness) {
    Ramp(int place, double low, double rise, double highSide, double run) {
      this(place, low, rise, highSide, run, Math.min(1 / rise, Double.MAX_VALUE));
    }
  }

  private final Ramp[] ramps;
  private final boolean[] topmost;

  LayeredCentroid(OutputVariable output, List<Consequent> consequents) {
    List<Polyline> lines = ExactOutline.linesOf(consequents);
    double[] cuts = withCrossings(lines, Polyline.corners(lines, output.min(), output.max()));
    List<Ramp> all = new ArrayList<>();
    topmost = new boolean[cuts.length * lines.size()];
    for (int cell = 1; cell < cuts.length; cell++) {
      topmost[all.size()] = true;
      all.addAll(rampsFromTheTop(consequents, lines, cuts[cell - 1], cuts[cell]));
    }
    ramps = all.toArray(new Ramp[0]);
  }

  /** Whether an output that suits {@link ExactOutline} can take this shorter way. */
  static boolean suits(OutputVariable output, List<Consequent> consequents) {
    long corners =
        Polyline.corners(ExactOutline.linesOf(consequents), output.min(), output.max()).length;
    return output.defuzzifier() == Defuzzifier.COG
        && output.accumulation() == Accumulation.MAX
        && consequents.stream().allMatch(each -> each.activation() == TNorm.MIN)
        && corners * consequents.size() * consequents.size() <= LARGEST_TABLE;
  }

  @Override
  public double crisp(double[] levels) {
    double area = 0;
    double moment = 0;
    double covered = 0;
    for (int i = 0; i < ramps.length; i++) {
      Ramp ramp = ramps[i];
      covered = topmost[i] ? 0 : covered;
      double level = levels[ramp.place];
      if (level > covered) {
        // Below the ramp a slice spans the cell. Beside it, slices shorten from a to b of that.
        double full = ramp.low > 0 ? Math.min(level, ramp.low) - Math.min(covered, ramp.low) : 0;
        double bottom = climb(ramp, covered);
        double top = climb(ramp, level);
        double a = 1 - bottom;
        double b = 1 - top;
        double tapering = ramp.rise * (top - bottom);
        double width = Math.abs(ramp.run);
        double layer = width * (full + tapering * (a + b) * 0.5);
        area += layer;
        moment +=
            ramp.highSide * layer
                + ramp.run * width * (full * 0.5 + tapering * (a * a + a * b + b * b) * (1.0 / 6));
        covered = level;
      }
    }
    return area > 0 ? moment / area : Double.NaN;
  }

  /** How far up the ramp a level is, from 0 to 1. */
  private static double climb(Ramp ramp, double level) {
    return level <= ramp.low ? 0 : Math.min(1, (level - ramp.low) * ramp.steepness);
  }

  private static double[] withCrossings(List<Polyline> lines, double[] corners) {
    DoubleStream.Builder cuts = DoubleStream.builder().add(corners[0]);
    for (int corner = 1; corner < corners.length; corner++) {
      double x0 = corners[corner - 1];
      double x1 = corners[corner];
      cuts.add(x1);
      for (int i = 0; i < lines.size(); i++) {
        for (int j = 0; j < i; j++) {
          double lead0 = lines.get(i).after(x0) - lines.get(j).after(x0);
          double lead1 = lines.get(i).before(x1) - lines.get(j).before(x1);
          if (lead0 * lead1 < 0) {
            cuts.add(Math.min(x1, x0 + (x1 - x0) * (lead0 / (lead0 - lead1))));
          }
        }
      }
    }
    return cuts.build().sorted().distinct().toArray();
  }

  private static List<Ramp> rampsFromTheTop(
      List<Consequent> consequents, List<Polyline> lines, double x0, double x1) {
    List<Ramp> ramps = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      int place = consequents.get(i).place();
      double y0 = lines.get(i).after(x0);
      double y1 = lines.get(i).before(x1);
      if (y0 > y1) {
        ramps.add(new Ramp(place, y1, y0 - y1, x0, x1 - x0));
      } else if (y1 > 0) {
        ramps.add(new Ramp(place, y0, y1 - y0, x1, x0 - x1));
      }
    }
    ramps.sort((a, b) -> Double.compare(2 * b.low + b.rise, 2 * a.low + a.rise));
    return ramps;
  }
}
