package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  @TempDir Path folder;

  /** Returns runs.csv up to the column of seconds. */
  private List<String> runs(String out) throws IOException {
    return Files.readAllLines(folder.resolve(out).resolve("runs.csv")).stream()
        .map(line -> List.of(line.split(",")).subList(0, 7).toString())
        .toList();
  }

  @Test
  void aKilledStudyAndAShardedOneGiveTheRunsOfAnUndisturbedOne() throws Exception {
    Installation merit = new Installation(folder);
    Files.writeString(
        folder.resolve("study.json"),
        """
        {"cases": ["gaing6", "valve13_1800"], "runs": 40, "evaluations": 20000,
         "solvers": ["rga", {"id": "faga", "label": "small", "set": {"population": 20}}]}""");
    merit.run("study study.json --out plain").expect(0);
    assertEquals(161, runs("plain").size());
    assertTrue(Files.readString(folder.resolve("plain/report.html")).contains("<svg"));

    Installation.Running victim = merit.start("study study.json --out killed --threads 1");
    Path journal = folder.resolve("killed/runs.jsonl");
    while (victim.process().isAlive() && !(Files.exists(journal) && Files.size(journal) > 10_000)) {
      Thread.sleep(5);
    }
    victim.process().destroyForcibly().waitFor();
    assertTrue(
        merit.run("study study.json --out killed").expect(0).out().contains("were there already"));
    assertEquals(runs("plain"), runs("killed"));

    Installation.Running first = merit.start("study study.json --out part1 --shard 1/2");
    merit.run("study study.json --out part2 --shard 2/2").expect(0);
    first.await().expect(0);
    merit.run("report part1").expect(0, "all of shard 2/2");
    merit.run("report part1 part2 --out merged").expect(0);
    assertEquals(runs("plain"), runs("merged"));
  }

  @Test
  void aFolderThatIsBeingWrittenIsRefused() throws Exception {
    Installation merit = new Installation(folder);
    Files.writeString(
        folder.resolve("study.json"),
        "{\"cases\": [\"wood3\"], \"solvers\": [\"rga\"], \"evaluations\": 1e15}");
    Installation.Running writer = merit.start("study study.json --out busy");
    try {
      while (writer.process().isAlive() && !Files.exists(folder.resolve("busy/runs.jsonl"))) {
        Thread.sleep(20);
      }
      merit.run("study study.json --out busy --shard 2/3").expect(2, "another process");
    } finally {
      writer.process().destroy();
    }
    writer.await().expect(130, "resume");
  }
}
