package org.merit.solver.program.commitment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.merit.engine.Answer;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.engine.Program;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.engine.Status;
import org.merit.solver.program.fleet.Cover;

/**
 * Finds, for each period, the inequality of its {@link Cover} that fractional counts break most
 * (Boyd 1994). One linear program holds the weights of all periods, and gains a row for each
 * covering commitment that they would cut off.
 */
final class CoverCuts implements AutoCloseable {
  private static final int MOST_ROUNDS = 60;
  private static final double BROKEN = 1e-4;

  private final List<Cover> covers;
  private final Program program = new Program();
  private final int[][] columns;
  private final Session session;

  CoverCuts(List<Cover> covers, Engine engine) throws EngineException {
    this.covers = covers;
    columns =
        covers.stream()
            .map(
                cover ->
                    cover.classes().stream().mapToInt(each -> program.column(0, 1, 0)).toArray())
            .toArray(int[][]::new);
    session = engine.open(program);
  }

  /** Adds cuts against the counts by group and period, and tells whether there were any. */
  boolean separate(double[][] counts, BooleanSupplier hasTime) throws EngineException {
    if (covers.isEmpty()) {
      return false;
    }
    double[][] points = new double[covers.size()][];
    for (int t = 0; t < points.length; t++) {
      int period = t;
      points[t] = covers.get(t).beyondLeast(g -> counts[g][period]);
      for (int c = 0; c < points[t].length; c++) {
        // The trace keeps the weight of a class that is off as low as it can be.
        program.setCost(columns[t][c], points[t][c] + 1e-5);
      }
    }
    BitSet open = new BitSet();
    open.set(0, points.length);
    int before = cuts();
    for (int round = 0; round < MOST_ROUNDS && !open.isEmpty(); round++) {
      session.update();
      Answer answer = session.solve(Request.of(hasTime));
      if (answer.status() != Status.OPTIMAL) {
        break;
      }
      for (int t : open.stream().toArray()) {
        open.set(t, !settle(t, points[t], answer.values()));
      }
    }
    return cuts() > before;
  }

  @Override
  public void close() {
    session.close();
  }

  private int cuts() {
    return covers.stream().mapToInt(cover -> cover.cuts().size()).sum();
  }

  /** Tells whether a period is done with: it has its cut, or there is none. */
  private boolean settle(int t, double[] point, double[] values) {
    double[] weights =
        Arrays.stream(columns[t])
            .mapToDouble(column -> values[column] < 1e-7 ? 0 : values[column])
            .toArray();
    double atPoint = IntStream.range(0, point.length).mapToDouble(c -> weights[c] * point[c]).sum();
    Optional<int[]> cheapest =
        atPoint < 1 - BROKEN ? covers.get(t).cheapest(weights) : Optional.empty();
    if (cheapest.isEmpty() || Arrays.stream(cheapest.get()).sum() == 0) {
      return true;
    }
    double least =
        IntStream.range(0, point.length).mapToDouble(c -> weights[c] * cheapest.get()[c]).sum();
    if (least >= 1 - 1e-7) {
      // Scaled so that the largest weight is 1, and eased by more than any rounding.
      double largest = Arrays.stream(weights).max().orElseThrow();
      covers
          .get(t)
          .add(
              Arrays.stream(weights).map(weight -> weight / largest).toArray(),
              least / largest - 1e-6);
      return true;
    }
    int row = program.row(1, Double.POSITIVE_INFINITY);
    IntStream.range(0, point.length)
        .forEach(c -> program.add(row, columns[t][c], cheapest.get()[c]));
    return false;
  }
}
