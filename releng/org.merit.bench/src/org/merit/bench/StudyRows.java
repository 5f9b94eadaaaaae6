package org.merit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Whole studies of FAGA on gaing15, report included. */
final class StudyRows {
  private StudyRows() {}

  static void threads(Effort effort) throws IOException, InterruptedException {
    Table table =
        new Table(
            "Runs of 400,000 evaluations",
            "1 thread, s",
            "Its CPU s",
            "2 threads, s",
            "Its CPU s",
            "Ratio",
            "Target");
    for (int runs : new int[] {effort.count(100), effort.count(600)}) {
      Launch one = study(runs, 400_000, 1);
      Launch two = study(runs, 400_000, 2);
      double ratio = one.seconds() / two.seconds();
      table.row(
          "%d | %.1f | %.1f | %.1f | %.1f | %.2fx | %s",
          runs,
          one.seconds(),
          one.cpuSeconds(),
          two.seconds(),
          two.cpuSeconds(),
          ratio,
          Table.target("1.8x", ratio >= 1.8));
    }
  }

  static void runs(Effort effort) throws IOException, InterruptedException {
    Table table = new Table("Runs of 2,000 evaluations", "Seconds", "ms a run", "Peak MB");
    for (int runs : new int[] {effort.count(500), effort.count(5000)}) {
      Launch launch = study(runs, 2000, 1);
      table.row(
          "%,d | %.1f | %.2f | %.0f",
          runs, launch.seconds(), 1e3 * launch.seconds() / runs, launch.peakMb());
    }
  }

  private static Launch study(int runs, int evaluations, int threads)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Launch.WORK, "study");
    Path file =
        Files.writeString(
            folder.resolve("study.json"),
            "{\"cases\": [\"gaing15\"], \"solvers\": [\"faga\"], \"runs\": %d, \"evaluations\": %d}"
                .formatted(runs, evaluations));
    return Launch.merit(
        "study",
        file.toString(),
        "--out",
        folder.resolve("results").toString(),
        "--threads",
        Integer.toString(threads));
  }
}
