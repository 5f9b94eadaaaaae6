package org.merit.formats.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.ReadOptions.DcModel;
import org.merit.formats.ReadOptions.Extra;
import org.merit.formats.text.JsonValue;

/**
 * What {@code --with} and {@code --dc-model} made of a file. A result keeps it under {@link #KEY}.
 */
public record CaseReading(Set<Extra> extras, DcModel dcModel) {
  public static final String KEY = "read";
  public static final CaseReading USUAL = new CaseReading(Set.of(), DcModel.MATPOWER);

  private static final String WITH = "with";
  private static final String DC_MODEL = "dc_model";

  public CaseReading {
    extras = Set.copyOf(extras);
  }

  /** Leaves out a line model that had no network to act on. */
  public static CaseReading of(ReadOptions options) {
    return new CaseReading(
        options.extras(),
        options
            .dcModel()
            .filter(model -> options.extras().contains(Extra.NETWORK))
            .orElse(DcModel.MATPOWER));
  }

  /** Returns what a result states, or the usual reading if it states none. */
  public static CaseReading statedIn(JsonValue result) throws InputException {
    Optional<JsonValue> stated = result.find(KEY).filter(JsonValue::isObject);
    ReadOptions options = ReadOptions.NONE;
    for (String name : List.of(WITH, DC_MODEL)) {
      Optional<JsonValue> text = stated.isPresent() ? stated.get().find(name) : Optional.empty();
      if (text.isPresent()) {
        options = with(options, name, text.get());
      }
    }
    return of(options);
  }

  private static ReadOptions with(ReadOptions options, String name, JsonValue value)
      throws InputException {
    String text = value.asText();
    try {
      return options.with(name, text, Path.of(""));
    } catch (InputException e) {
      throw value.error(e.problems().get(0).message());
    }
  }

  /** Returns the options that read the file the same way again. */
  public ReadOptions options() {
    ReadOptions options =
        dcModel == DcModel.MATPOWER ? ReadOptions.NONE : ReadOptions.NONE.withDcModel(dcModel);
    for (Extra extra : extras) {
      options = options.withExtra(extra);
    }
    return options;
  }

  /** Returns what differs from the usual reading, by name, as {@link ReadOptions#with} takes it. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    if (!extras.isEmpty()) {
      texts.put(WITH, extras.stream().map(Extra::word).sorted().collect(Collectors.joining(",")));
    }
    if (dcModel != DcModel.MATPOWER) {
      texts.put(DC_MODEL, dcModel.word());
    }
    return texts;
  }

  /** Returns it as it is typed, such as {@code --with network --dc-model series}. */
  public String flags() {
    return Scenario.NONE.withReading(this).toString();
  }
}
