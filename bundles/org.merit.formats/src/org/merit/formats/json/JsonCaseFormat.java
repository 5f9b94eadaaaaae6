package org.merit.formats.json;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.merit.formats.CaseDocument;
import org.merit.formats.CaseFormat;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.text.FileText;
import org.merit.formats.text.Json;
import org.merit.formats.text.JsonValue;
import org.merit.formats.text.TextFiles;
import org.merit.model.CaseLimits;
import org.merit.model.CaseVersion;
import org.merit.model.Terms;
import org.merit.model.cases.DispatchCase;
import org.osgi.service.component.annotations.Component;

/** Merit's own format for a case. */
@Component(service = CaseFormat.class)
public final class JsonCaseFormat implements CaseFormat {

  /**
   * Reads a case from text, such as an editor's source page.
   *
   * @throws InputException if the text is not JSON, not an object, too large or of a newer format
   */
  public static CaseDocument parse(String shownName, String text) throws InputException {
    Json.Tree tree = Json.parseTree(shownName, text, limits());
    checkVersion(tree.root());
    return new JsonCaseReader(shownName).read(tree);
  }

  /** Reads a case that is part of another document, such as a saved result. */
  public static CaseDocument embedded(String shownName, JsonValue value) throws InputException {
    checkVersion(value);
    return new JsonCaseReader(shownName).read(new Json.Tree(value, List.of()));
  }

  @Override
  public String name() {
    return "JSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public int caseVersion() {
    return CaseVersion.NEWEST;
  }

  @Override
  public CaseDocument read(Path file, String shownName, ReadOptions options) throws InputException {
    FileText content = TextFiles.read(file, shownName, options.encoding());
    return content.warnOfGuess(parse(shownName, content.text()));
  }

  @Override
  public void write(DispatchCase model, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    new JsonCaseWriter(text).write(model);
    text.flush();
  }

  private static Map<String, Json.ListLimit> limits() {
    Map<String, Json.ListLimit> limits = new HashMap<>();
    limits.put("units", new Json.ListLimit(CaseLimits.UNITS, "units"));
    limits.put("storage", new Json.ListLimit(CaseLimits.UNITS, "stores"));
    limits.put("B", new Json.ListLimit(CaseLimits.UNITS_WITH_B_MATRIX, "units with a B matrix"));
    limits.put("buses", new Json.ListLimit(CaseLimits.BUSES, "buses"));
    limits.put("lines", new Json.ListLimit(CaseLimits.LINES, "lines"));
    limits.put("links", new Json.ListLimit(CaseLimits.LINES, "links"));
    Json.ListLimit periods = new Json.ListLimit(CaseLimits.PERIODS, "periods");
    limits.put("demand", periods);
    Terms.features().stream()
        .filter(Terms::isSeries)
        .forEach(series -> limits.put(Terms.key(series), periods));
    return limits;
  }

  private static void checkVersion(JsonValue root) throws InputException {
    if (!root.isObject()) {
      throw root.error(
          "this is not a case. A case is a JSON object with \"demand\" and \"units\".");
    }
    Optional<JsonValue> format = root.find("format");
    if (format.isEmpty()) {
      return;
    }
    long version = format.get().asLong();
    if (version > CaseVersion.NEWEST) {
      throw format
          .get()
          .error(
              "the file is in format "
                  + version
                  + ", and this Merit reads formats up to "
                  + CaseVersion.NEWEST
                  + ". Open it with a newer Merit.");
    }
    if (version < 1) {
      throw format
          .get()
          .error(
              "there is no format "
                  + version
                  + ". Write "
                  + CaseVersion.NEWEST
                  + ", or leave the key out.");
    }
  }
}
