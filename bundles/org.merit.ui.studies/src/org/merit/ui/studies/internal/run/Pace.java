package org.merit.ui.studies.internal.run;

import java.time.Duration;
import java.util.Locale;

/**
 * How far a study has come.
 *
 * @param before runs that were stored already, and so took none of the elapsed time
 */
record Pace(int done, int before, int total, Duration elapsed) {
  static final int STEPS = 1000;
  static final Pace UNKNOWN = new Pace(0, 0, 0, Duration.ZERO);

  int steps() {
    return total == 0 ? 0 : (int) ((long) STEPS * done / total);
  }

  String text() {
    if (total == 0) {
      return "Bounding the cases";
    }
    if (done == total) {
      return "Writing the report";
    }
    String count = done + " of " + total + " runs";
    if (done == before) {
      return count;
    }
    Duration left = elapsed.multipliedBy(total - done).dividedBy(done - before);
    return String.format(
        Locale.ROOT,
        "%s, %d:%02d:%02d left",
        count,
        left.toHours(),
        left.toMinutesPart(),
        left.toSecondsPart());
  }
}
