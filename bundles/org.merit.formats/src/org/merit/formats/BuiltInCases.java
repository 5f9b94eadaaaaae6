package org.merit.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.merit.dispatch.Feature;
import org.merit.formats.json.JsonCaseFormat;

/** The published test systems that come with Merit. */
public final class BuiltInCases {
  private static final List<String> NAMES =
      List.of(
          "gaing6",
          "gaing6_paper",
          "gaing15",
          "gaing15_paper",
          "gaing15_day",
          "ieee30_6",
          "kazarlis10",
          "multifuel10",
          "multifuel10_valve",
          "pjm5",
          "valve3",
          "valve13_1800",
          "valve13_2520",
          "valve40",
          "wood3");

  private BuiltInCases() {}

  public static List<String> names() {
    return NAMES;
  }

  /**
   * The names of the cases that lack a feature, to offer for solvers that refuse it.
   *
   * @since 1.1
   */
  public static List<String> namesWithout(Feature feature) {
    return NAMES.stream()
        .filter(name -> !load(name).problem().features().contains(feature))
        .toList();
  }

  /**
   * A fresh copy of a case.
   *
   * @throws IllegalArgumentException if it is none of {@link #names}
   */
  public static LoadedCase load(String name) {
    try {
      return JsonCaseFormat.parse(name, text(name)).load();
    } catch (InputException e) {
      throw new IllegalStateException("The built-in case " + name + " is damaged", e);
    }
  }

  /**
   * The JSON of a case, to save as the start of one's own.
   *
   * @throws IllegalArgumentException if it is none of {@link #names}
   */
  public static String text(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException("There is no built-in case " + name);
    }
    try (InputStream in = BuiltInCases.class.getResourceAsStream("builtin/" + name + ".json")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("The built-in case " + name + " cannot be read", e);
    }
  }
}
