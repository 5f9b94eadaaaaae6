package org.merit.solver;

/** Work that cannot start as it was asked for. The message says why, and what to try. */
public final class RefusalException extends Exception {
  private static final long serialVersionUID = 1;

  public RefusalException(String message) {
    super(message);
  }
}
