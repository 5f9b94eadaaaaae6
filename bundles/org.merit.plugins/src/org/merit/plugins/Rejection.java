package org.merit.plugins;

/** Why a jar is not loaded, and what to try. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  Rejection(String reason) {
    super(reason);
  }
}
