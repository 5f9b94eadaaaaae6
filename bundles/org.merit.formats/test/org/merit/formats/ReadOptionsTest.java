package org.merit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;

class ReadOptionsTest {
  private static final Path HERE = Path.of("");

  @Test
  void aMappingListsHeadersThatMayHoldCommas() throws InputException {
    assertEquals(
        Map.of("a", "c2", "Cost, fixed", "c0", "x", "-"),
        ReadOptions.NONE.with("map", "a=c2, Cost, fixed=c0,x=-", HERE).columns());
  }

  @ParameterizedTest
  @CsvSource({"map, a", "decimal, dot", "encoding, klingon", "base_mva, NaN", "sheets, x"})
  void aBadOptionIsNamed(String name, String text) {
    assertTrue(
        assertThrows(InputException.class, () -> ReadOptions.NONE.with(name, text, HERE))
            .getMessage()
            .startsWith("--" + name.replace('_', '-')));
  }

  @ParameterizedTest
  @CsvSource({
    "'ramps,storage', no feature 'storage'",
    "ramp, Did you mean",
    "'ramps,', a name is missing"
  })
  void aFeatureThatCannotBeReadIsRefused(String text, String words) {
    String message =
        assertThrows(InputException.class, () -> ReadOptions.NONE.with("with", text, HERE))
            .getMessage();
    assertTrue(message.startsWith("--with: ") && message.contains(words), message);
  }

  @Test
  void askingAFormatForWhatItAlwaysReadsIsWarnedOf() throws InputException {
    ReadOptions options = ReadOptions.NONE.with("with", " Ramps ", HERE).withDemand(500);
    assertEquals(Set.of(ReadOptions.Extra.RAMPS), options.extras());
    assertEquals(
        List.of("with-no-effect"),
        Cases.standard().open("wood3", HERE, options).warnings().stream()
            .map(Finding::code)
            .toList());
  }

  @Test
  void optionsForTablesAreNotIgnoredElsewhere() {
    assertThrows(
        InputException.class,
        () -> Cases.standard().open("wood3", HERE, ReadOptions.NONE.withLossTable(HERE)));
  }

  @Test
  void aNamedEncodingAndADemandCompleteAFile(@TempDir Path folder) throws Exception {
    Files.write(
        folder.resolve("a.json"),
        "{\"units\": [{\"name\": \"Блок\", \"pmin\": 0, \"pmax\": 9, \"c1\": 1}]}"
            .getBytes("windows-1251"));
    DispatchProblem problem =
        Cases.standard()
            .open(
                "a.json", folder, ReadOptions.NONE.with("encoding", "cp1251", folder).withDemand(5))
            .problem();
    assertEquals("Блок", problem.units().get(0).name());
    assertEquals(5, problem.demandMw());
  }

  @Test
  void aGuessedEncodingIsWarnedOfUntilOneIsNamed(@TempDir Path folder) throws Exception {
    Files.write(
        folder.resolve("a.json"),
        BuiltInCases.text("wood3").replace("G2", "Блок").getBytes("windows-1251"));
    Cases cases = Cases.standard();
    assertEquals(
        List.of(
            Finding.warning(
                "encoding",
                "a.json: the file is not UTF-8, and is read as Windows-1252, so names may look wrong. If so, give --encoding, such as --encoding windows-1251.")),
        cases.open("a.json", folder).warnings());
    for (String named : List.of("windows-1251", "windows-1252")) {
      assertEquals(
          List.of(),
          cases
              .open("a.json", folder, ReadOptions.NONE.with("encoding", named, folder))
              .warnings());
    }
  }
}
