package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cases that were stored in format 2 keep their meaning. */
class StoredCasesTest {
  private static final Path STORED =
      Installation.ROOT.resolve("releng/org.merit.acceptance/format-2");

  @Test
  void theCaseMeansWhatItMeant(@TempDir Path folder) throws Exception {
    // By hand. The second half hour has 300 + 100 + 40 MW for 420 MW and 30 MW of reserve, so Gas
    // gives 70 MW and 10 MW are shed. To reach 300 MW then, Coal must give 240 MW in the first.
    double first = 240 + 20 * 240 + 40 * 10;
    double second = 240 + 20 * 300 + (40 + 10) * 70 + 1000 * 10;
    for (String name : List.of("estuary.json", "estuary.xmi", "estuary.xlsx")) {
      Files.copy(STORED.resolve(name), folder.resolve(name));
      Installation.Result result =
          new Installation(folder).run("solve " + name + " --json").expect(0);
      assertEquals((first + second) / 2, result.number("cost"), 1e-3, name);
    }
  }

  @Test
  void theNetworkMeansWhatItMeant(@TempDir Path folder) throws Exception {
    // By hand. Bus 7 hangs on the link, which takes 20 MW to deliver 19. If the second line is
    // lost,
    // Old carries all that goes to City, and may carry 120 MW; Gas gives the rest of 202 MW.
    double cost = 10 * (62 + 20) + 10 * (120 + 20) + 50 * 82;
    for (String name : List.of("delta.json", "delta.xmi", "delta.xlsx")) {
      Files.copy(STORED.resolve(name), folder.resolve(name));
      Installation.Result result =
          new Installation(folder).run("solve " + name + " --json").expect(0);
      assertEquals(cost, result.number("cost"), 1e-3, name);
    }
  }

  @Test
  void commitmentAndStoresMeanWhatTheyMeant(@TempDir Path folder) throws Exception {
    // By hand. At the peak Lake can spare 12 MW, and Battery gives 30 MW that Coal charged.
    // Gas starts cold for the other 58 MW, and stops again.
    double cost = 10 * (60 + 100 + 70 + 30 / 0.9 / 0.8) + 2 * 30 + (300 + 50 + 40 * 58 + 25);
    for (String name : List.of("fjord.json", "fjord.xmi", "fjord.xlsx")) {
      Files.copy(STORED.resolve(name), folder.resolve(name));
      Installation.Result result =
          new Installation(folder).run("solve " + name + " --json").expect(0);
      assertEquals(cost, result.number("cost"), 1e-3, name);
    }
  }
}
