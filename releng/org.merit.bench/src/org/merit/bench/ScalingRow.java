package org.merit.bench;

import java.nio.file.Path;

/** How time and memory grow with units, runs and hours. Each solve is a new process. */
final class ScalingRow {
  private ScalingRow() {}

  static void measure(Effort effort) throws Exception {
    units(effort);
    StudyRows.runs(effort);
    hours(effort);
  }

  private static void units(Effort effort) throws Exception {
    Table table =
        new Table("Units", "exact", "Seconds", "Peak MB", "faga, 5,000 evaluations, s", "Peak MB");
    for (int size = effort.count(100); size <= effort.count(10_000); size *= 10) {
      Path file = CaseFiles.random(size);
      ColdSolve exact = ColdSolve.of(file);
      ColdSolve faga = ColdSolve.of(file, "--solver", "faga", "--evaluations", "5000");
      table.row(
          "%,d | %s | %.2f | %.0f | %.2f | %.0f",
          size, exact.status(), exact.seconds(), exact.peakMb(), faga.seconds(), faga.peakMb());
    }
  }

  private static void hours(Effort effort) throws Exception {
    Table table =
        new Table(
            "Days", "Convex", "Seconds", "Peak MB", "Rolling, window=6", "Seconds", "Peak MB");
    for (int days : new int[] {effort.count(7), effort.count(30), effort.count(365)}) {
      ColdSolve convex = ColdSolve.of(CaseFiles.convex(days));
      ColdSolve rolling =
          ColdSolve.of(
              "gaing15_day", "--demand", CaseFiles.load(days).toString(), "--set", "window=6");
      table.row(
          "%d | %s | %.2f | %.0f | %s | %.2f | %.0f",
          days,
          convex.status(),
          convex.seconds(),
          convex.peakMb(),
          rolling.status(),
          rolling.seconds(),
          rolling.peakMb());
    }
  }
}
