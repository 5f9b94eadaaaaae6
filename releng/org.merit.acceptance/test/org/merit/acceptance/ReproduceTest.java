package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceTest {
  private static final String COMMAND = "reproduce --out paper --runs 2";

  @TempDir Path folder;

  @Test
  void thePaperIsRerunBesideItsPrintedValuesAndResumed() throws Exception {
    Installation merit = new Installation(folder);
    String first = merit.run(COMMAND).expect(0).out();
    Path paper = folder.resolve("paper");

    List<String> table = Files.readAllLines(paper.resolve("table5.csv"));
    assertEquals(1 + 2 * 2 * 9, table.size());
    for (String line : table.subList(1, table.size())) {
      String[] cells = line.split(",", -1);
      assertTrue(Double.parseDouble(cells[5]) >= Double.parseDouble(cells[3]), line);
      assertTrue(cells[1].equals("penalty") || cells[10].equals("2/2"), line);
    }
    assertTrue(
        table.stream()
            .anyMatch(line -> line.startsWith("gaing6_paper,repair,FAGA,15442.39,15442.89,")));
    assertTrue(Files.readString(paper.resolve("table4-printed.csv")).contains("G5,G2"));
    assertTrue(first.contains("The fuzzy controller beats a fixed step"));

    String page = Files.readString(paper.resolve("report.html"));
    if (!page.contains("Java cannot measure text")) {
      String figure = Files.readString(paper.resolve("charts/figure9-repair-generations.svg"));
      assertTrue(figure.contains(">Fixed step<") && page.contains(figure));
    }

    // The runs' seconds would differ if they had been run again.
    String runs = Files.readString(paper.resolve("gaing15/runs.csv"));
    assertEquals(first, merit.run(COMMAND).expect(0).out());
    assertEquals(runs, Files.readString(paper.resolve("gaing15/runs.csv")));
    merit.run("reproduce --out paper --runs 3").expect(2, "different study");
  }

  @Test
  void withoutFontsTheTablesAreStillWritten() throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    new Installation(folder)
        .with("FONTCONFIG_FILE", noFonts.toString())
        .with("MERIT_JAVA_OPTS", "-Duser.home=" + folder)
        .run("reproduce --out paper --runs 1")
        .expect(0);
    String page = Files.readString(folder.resolve("paper/report.html"));
    assertTrue(page.contains("15442.89"));
    // Where Java does not ask fontconfig, there are charts; otherwise the page says why not.
    assertTrue(page.contains("<svg") != page.contains("The charts are missing"));
    assertFalse(page.contains("NaN"));
  }
}
