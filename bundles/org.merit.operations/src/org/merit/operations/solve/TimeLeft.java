package org.merit.operations.solve;

import java.util.Locale;

/** How long work will still take, if it goes on at its pace so far. */
public final class TimeLeft {
  private TimeLeft() {}

  /**
   * Returns words such as ", 0:03:10 left", to follow how much is done; none before any of it is.
   */
  public static String words(double shareDone, double secondsSpent) {
    long left = Math.round(secondsSpent * (1 - shareDone) / shareDone);
    return shareDone > 0
        ? String.format(Locale.ROOT, ", %d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60)
        : "";
  }
}
