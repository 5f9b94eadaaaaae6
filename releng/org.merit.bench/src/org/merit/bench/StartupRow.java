package org.merit.bench;

import java.io.IOException;
import java.nio.file.Path;

/** A whole {@code merit solve} against a JVM that does nothing, taking turns. */
final class StartupRow {
  private StartupRow() {}

  static void measure(Effort effort) throws IOException, InterruptedException {
    ProcessBuilder empty =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version");
    ProcessBuilder solve = new ProcessBuilder(Launch.MERIT, "solve", "gaing15");
    Launch.seconds(solve);
    double[] java = new double[effort.count(15)];
    double[] merit = new double[java.length];
    for (int i = 0; i < java.length; i++) {
      java[i] = Launch.seconds(empty);
      merit[i] = Launch.seconds(solve);
    }
    double ratio = Timing.median(merit) / Timing.median(java);
    new Table("java -version, ms", "merit solve gaing15, ms", "Ratio", "Target")
        .row(
            "%.0f | %.0f | %.1fx | %s",
            1e3 * Timing.median(java),
            1e3 * Timing.median(merit),
            ratio,
            Table.target("at most 8x", ratio <= 8));
  }
}
