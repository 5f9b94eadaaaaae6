package org.merit.ui.studies.internal.run;

import java.time.Duration;
import org.merit.operations.solve.TimeLeft;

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
    return done
        + " of "
        + total
        + " runs"
        + TimeLeft.words((double) (done - before) / (total - before), elapsed.toMillis() / 1e3);
  }
}
