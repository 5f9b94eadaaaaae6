package org.merit.engine;

import java.util.function.BooleanSupplier;

/**
 * When a solve should end. All but {@code hasTime} and {@code presolve} apply only to a program
 * with integers.
 *
 * @param hasTime asked about every 10 ms, on the thread that solves
 * @param relativeGap the search ends once the bound is within this share of the objective
 * @param absoluteGap or within this much of it
 * @param start a solution to begin with, by column; empty for none
 */
public record Request(
    BooleanSupplier hasTime,
    double relativeGap,
    double absoluteGap,
    double[] start,
    long nodeLimit,
    Progress progress,
    boolean presolve,
    boolean checked) {

  public Request {
    if (!(relativeGap >= 0 && absoluteGap >= 0 && nodeLimit >= 0)) {
      throw new IllegalArgumentException("The gaps and the node limit must be 0 or more");
    }
  }

  /** Asks for gaps of 0, with no start and no node limit. */
  public static Request of(BooleanSupplier hasTime) {
    return new Request(
        hasTime, 0, 0, new double[0], Long.MAX_VALUE, (objective, bound) -> {}, true, true);
  }

  public Request withRelativeGap(double gap) {
    return new Request(hasTime, gap, absoluteGap, start, nodeLimit, progress, presolve, checked);
  }

  public Request withAbsoluteGap(double gap) {
    return new Request(hasTime, relativeGap, gap, start, nodeLimit, progress, presolve, checked);
  }

  public Request withStart(double[] values) {
    return new Request(
        hasTime, relativeGap, absoluteGap, values, nodeLimit, progress, presolve, checked);
  }

  public Request withNodeLimit(long nodes) {
    return new Request(
        hasTime, relativeGap, absoluteGap, start, nodes, progress, presolve, checked);
  }

  public Request withProgress(Progress listener) {
    return new Request(
        hasTime, relativeGap, absoluteGap, start, nodeLimit, listener, presolve, checked);
  }

  /** For a program with a few long rows, where presolve takes many times as long as the solve. */
  public Request withoutPresolve() {
    return new Request(
        hasTime, relativeGap, absoluteGap, start, nodeLimit, progress, false, checked);
  }

  /**
   * For a search that wants only good solutions: its bound, or its "infeasible", is not put to a
   * second run.
   */
  public Request unchecked() {
    return new Request(
        hasTime, relativeGap, absoluteGap, start, nodeLimit, progress, presolve, false);
  }
}
