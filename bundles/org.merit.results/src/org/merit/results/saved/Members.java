package org.merit.results.saved;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.merit.dispatch.Finding;
import org.merit.formats.InputException;
import org.merit.formats.scenario.CaseReading;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.text.JsonValue;
import org.merit.results.json.TraceJson;
import org.merit.solver.runner.Status;

/** The kinds of members that saved results share. */
final class Members {
  private Members() {}

  static void writeTexts(JsonGenerator json, String key, Map<String, String> texts)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, String> text : texts.entrySet()) {
      json.writeStringField(text.getKey(), text.getValue());
    }
    json.writeEndObject();
  }

  static Map<String, String> texts(JsonValue object) throws InputException {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Map.Entry<String, JsonValue> member : object.asObject().entrySet()) {
      texts.put(member.getKey(), member.getValue().asText());
    }
    return texts;
  }

  /** Returns a text that may be left out; empty if it is. */
  static String text(JsonValue object, String key) throws InputException {
    return object.find(key).isPresent() ? object.get(key).asText() : "";
  }

  /** Returns a number that may be null or left out. */
  static OptionalDouble number(JsonValue object, String key) throws InputException {
    return object.find(key).isPresent()
        ? TraceJson.optional(object.get(key))
        : OptionalDouble.empty();
  }

  static Status status(JsonValue object) throws InputException {
    JsonValue word = object.get("status");
    return Status.of(word.asText())
        .orElseThrow(() -> word.error("this status is unknown. Solve the case again."));
  }

  /** Returns the what-if options and the reading, without any demand. */
  static Scenario options(JsonValue root) throws InputException {
    Scenario scenario = Scenario.NONE.withReading(CaseReading.statedIn(root));
    if (root.find("options").isPresent()) {
      for (Map.Entry<String, String> option : texts(root.get("options")).entrySet()) {
        scenario = scenario.with(option.getKey(), option.getValue());
      }
    }
    return scenario;
  }

  static List<Finding> findings(JsonValue object) throws InputException {
    List<Finding> findings = new ArrayList<>();
    for (JsonValue each : object.get("findings").asList()) {
      findings.add(
          new Finding(
              Finding.Severity.valueOf(each.get("severity").asText().toUpperCase(Locale.ROOT)),
              each.get("code").asText(),
              each.get("message").asText(),
              Optional.of(text(each, "unit")).filter(unit -> !unit.isEmpty()),
              number(each, "mw")));
    }
    return findings;
  }
}
