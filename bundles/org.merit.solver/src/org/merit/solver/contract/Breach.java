package org.merit.solver.contract;

/** A broken rule. The message says what the solver did. */
final class Breach extends Exception {
  private static final long serialVersionUID = 1;

  Breach(String message) {
    super(message);
  }

  static void unless(boolean kept, String message) throws Breach {
    if (!kept) {
      throw new Breach(message);
    }
  }
}
