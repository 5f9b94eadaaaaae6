package org.merit.cli.internal;

/** The exit codes, which are a contract with users' scripts. */
final class Exit {
  static final int DONE = 0;
  static final int NOT_FEASIBLE = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  /** A study was stopped before its end, and can be resumed. */
  static final int INTERRUPTED = 130;

  private Exit() {}
}
