package org.merit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.merit.formats.json.JsonCaseFormat;

class BuiltInCasesTest {
  @ParameterizedTest
  @MethodSource("org.merit.formats.BuiltInCases#names")
  void aBuiltInCaseHasItsSourceAndIsSavedAsItWasWritten(String name) throws Exception {
    LoadedCase loaded = BuiltInCases.load(name);
    assertEquals(name, loaded.problem().name());
    assertFalse(loaded.source().isBlank());
    String saved = Samples.save(loaded.model());
    assertTrue(EcoreUtil.equals(loaded.model(), JsonCaseFormat.parse(name, saved).model()));
    assertEquals(withoutNumbers(BuiltInCases.text(name)), withoutNumbers(saved));
  }

  @Test
  void everyFileIsListed() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/org/merit/formats/builtin"))) {
      assertEquals(
          Set.copyOf(BuiltInCases.names()),
          files
              .map(file -> file.getFileName().toString().replace(".json", ""))
              .collect(Collectors.toSet()));
    }
  }

  @Test
  void onlyTheKnownOdditiesGiveWarnings() {
    List<String> warnings =
        BuiltInCases.names().stream()
            .flatMap(
                name ->
                    BuiltInCases.load(name).warnings().stream()
                        .map(
                            warning ->
                                name + " " + warning.code() + " " + warning.unit().orElse("-")))
            .toList();
    assertEquals(
        List.of(
            "gaing15 ramp G5",
            "gaing15_paper ramp G5",
            "gaing15_paper loss-symmetry -",
            "gaing15_day ramp G5"),
        warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "dynamic5, 5, 24",
    "dynamic10, 10, 24",
    "dynamic10_loss, 10, 24",
    "korea140_convex, 140, 1",
    "korea140_nonconvex, 140, 1",
    "korea140_valve_noramp, 140, 1"
  })
  void aPublicCaseLoads(String name, int units, int periods) throws Exception {
    Path folder = Path.of(System.getProperty("merit.shared", "shared"), "public", "cases");
    assumeTrue(Files.isDirectory(folder));
    LoadedCase loaded = Cases.standard().open(name + ".json", folder);
    assertEquals(units, loaded.problem().size());
    assertEquals(periods, loaded.problem().periods());
    assertTrue(
        EcoreUtil.equals(
            loaded.model(), JsonCaseFormat.parse(name, Samples.save(loaded.model())).model()));
  }

  /** A number can be spelt in several ways; the layout around it cannot. */
  private static String withoutNumbers(String text) {
    return text.replaceAll("-?\\d[-+.e\\d]*", "#").replace("\r", "").strip();
  }
}
