package org.merit.fuzzy.internal.inference;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.TNorm;

/**
 * The centroid of the classic Mamdani set in closed form: straight terms, no more than two above
 * any point, clipped by MIN and united by MAX.
 *
 * <p>The union is the sum of the clipped terms, less each overlap clipped at the lower of its two
 * levels. Cut into horizontal bands at the heights of its corners, each of those has an area and a
 * moment that are polynomials in how much of the band its level fills.
 */
final class BandedCentroid implements Defuzzification {
  /** Finding the crossings takes corners times terms squared; more is not worth the wait. */
  private static final long LARGEST_TABLE = 200_000;

  /** A thinner band holds nothing, and the square of its taper could overflow. */
  private static final double THINNEST = 1e-100;

  /**
   * The heights of a band, and the levels that fill it: a term's own twice, or an overlap's two.
   */
  private record Span(int place, int other, double bottom, double top) {
    /** No level exceeds 1. Few bands need all three limits, and skipping one is the cheaper. */
    double depth(double[] levels) {
      double level = place == other ? levels[place] : Math.min(levels[place], levels[other]);
      double capped = top < 1 ? Math.min(top, level) : level;
      return bottom > 0 ? Math.max(0, capped - bottom) : capped;
    }
  }

  /** The coefficients of the filled depth, its square and its cube. */
  private record Band(
      Span span, double area1, double area2, double moment1, double moment2, double moment3) {
    /** A slice at depth t runs from a fixed side to {@code side + run + taper t}. */
    static Band of(Span span, double side, double run, double taper) {
      double sign = Math.signum(run) * (span.place == span.other ? 1 : -1);
      return new Band(
          span,
          sign * run,
          sign * taper / 2,
          sign * run * (side + run / 2),
          sign * taper * (side + run) / 2,
          sign * taper * taper / 6);
    }

    Band plus(Band band) {
      return new Band(
          span,
          area1 + band.area1,
          area2 + band.area2,
          moment1 + band.moment1,
          moment2 + band.moment2,
          moment3 + band.moment3);
    }
  }

  private final Band[] bands;

  private BandedCentroid(Collection<Band> bands) {
    this.bands = bands.toArray(new Band[0]);
  }

  /** Returns this shorter way, if an output that suits {@link ExactOutline} can take it. */
  static Optional<Defuzzification> of(OutputVariable output, List<Consequent> consequents) {
    List<Polyline> lines = ExactOutline.linesOf(consequents);
    if (!isClassic(output, consequents) || !isShallow(output, lines)) {
      return Optional.empty();
    }
    Map<Span, Band> bands = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      for (int j = 0; j <= i; j++) {
        Overlap overlap =
            new Overlap(
                consequents.get(i).place(), lines.get(i), consequents.get(j).place(), lines.get(j));
        overlap.slice(output, band -> bands.merge(band.span, band, Band::plus));
      }
    }
    return Optional.of(new BandedCentroid(bands.values()));
  }

  @Override
  public double crisp(double[] levels) {
    double area = 0;
    double moment = 0;
    for (Band band : bands) {
      Span span = band.span;
      double depth = span.depth(levels);
      area += depth * (band.area1 + depth * band.area2);
      moment += depth * (band.moment1 + depth * (band.moment2 + depth * band.moment3));
    }
    return area > 0 ? moment / area : Double.NaN;
  }

  private static boolean isClassic(OutputVariable output, List<Consequent> consequents) {
    return output.defuzzifier() == Defuzzifier.COG
        && output.accumulation() == Accumulation.MAX
        && consequents.stream().allMatch(each -> each.activation() == TNorm.MIN);
  }

  private static boolean isShallow(OutputVariable output, List<Polyline> lines) {
    double[] corners = Polyline.corners(lines, output.min(), output.max());
    return (long) corners.length * lines.size() * lines.size() <= LARGEST_TABLE
        && IntStream.range(1, corners.length)
            .allMatch(
                k ->
                    lines.stream()
                            .filter(
                                line -> line.after(corners[k - 1]) + line.before(corners[k]) > 0)
                            .count()
                        <= 2);
  }

  /** What lies under both of two terms, which may be the same one. */
  private record Overlap(int place, Polyline line, int otherPlace, Polyline other) {
    void slice(OutputVariable output, Consumer<Band> bands) {
      double[] corners = Polyline.corners(List.of(line, other), output.min(), output.max());
      for (int k = 1; k < corners.length; k++) {
        double x0 = corners[k - 1];
        double x1 = corners[k];
        double lead0 = line.after(x0) - other.after(x0);
        double lead1 = line.before(x1) - other.before(x1);
        double y0 = Math.min(line.after(x0), other.after(x0));
        double y1 = Math.min(line.before(x1), other.before(x1));
        if (lead0 * lead1 < 0) {
          double share = lead0 / (lead0 - lead1);
          double x = x0 + share * (x1 - x0);
          double y = line.after(x0) + share * (line.before(x1) - line.after(x0));
          trapezium(x0, y0, x, y, bands);
          trapezium(x, y, x1, y1, bands);
        } else {
          trapezium(x0, y0, x1, y1, bands);
        }
      }
    }

    /** Below its lower corner the slices span it; above, they shorten to nothing. */
    private void trapezium(double x0, double y0, double x1, double y1, Consumer<Band> bands) {
      double low = Math.min(y0, y1);
      double high = Math.max(y0, y1);
      double side = y0 > y1 ? x0 : x1;
      double run = y0 > y1 ? x1 - x0 : x0 - x1;
      if (low > 0) {
        bands.accept(Band.of(new Span(place, otherPlace, 0, low), side, run, 0));
      }
      if (high - low > THINNEST) {
        bands.accept(
            Band.of(new Span(place, otherPlace, low, high), side, run, -run / (high - low)));
      }
    }
  }
}
