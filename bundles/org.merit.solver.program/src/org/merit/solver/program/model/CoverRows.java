package org.merit.solver.program.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.merit.engine.Program;
import org.merit.solver.program.fleet.Cover;

/**
 * A cover's cuts in a program. Each class has a count of its own, which is better to branch on than
 * its groups'.
 */
final class CoverRows {
  private final Program program;
  private final Cover cover;

  /** By class: the columns of its groups' counts, and of its own. */
  private final int[][] parts;

  private final int[] counts;
  private int stated;

  CoverRows(Program program, Cover cover, IntUnaryOperator columnOfGroup, boolean integral) {
    this.program = program;
    this.cover = cover;
    parts =
        cover.classes().stream()
            .map(groups -> groups.stream().mapToInt(columnOfGroup::applyAsInt).toArray())
            .toArray(int[][]::new);
    counts =
        Arrays.stream(parts)
            .mapToInt(own -> own.length == 1 ? own[0] : total(own, integral))
            .toArray();
    catchUp();
  }

  void catchUp() {
    while (stated < cover.cuts().size()) {
      Cover.Cut cut = cover.cuts().get(stated++);
      Sum sum = new Sum(program);
      IntStream.range(0, counts.length).forEach(c -> sum.plus(counts[c], cut.weights()[c]));
      sum.atLeast(cut.least());
    }
  }

  /** Completes a solution to start from, which has the groups' counts. */
  void start(double[] values) {
    for (int c = 0; c < counts.length; c++) {
      values[counts[c]] = Arrays.stream(parts[c]).mapToDouble(part -> values[part]).sum();
    }
  }

  private int total(int[] columns, boolean integral) {
    double least = Arrays.stream(columns).mapToDouble(program::lower).sum();
    double most = Arrays.stream(columns).mapToDouble(program::upper).sum();
    int total =
        integral && least < most ? program.integer(least, most, 0) : program.column(least, most, 0);
    Sum sum = new Sum(program).plus(total, -1);
    Arrays.stream(columns).forEach(column -> sum.plus(column, 1));
    // As an equation, the engine would only remove the column again.
    sum.atLeast(0);
    return total;
  }
}
