package org.merit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.model.cases.DispatchCase;

/** Small cases for tests, written with single quotes so that they need no escapes. */
final class Samples {
  /** A sound unit. */
  static final String UNIT = "{'pmin': 0, 'pmax': 100, 'c1': 1}";

  private Samples() {}

  /** A case whose second unit, on line 3, is called Oak and has these further members. */
  static String withUnit(String members) {
    return "{'demand': 50, 'units': [\n" + UNIT + ",\n{'name': 'Oak', " + members + "}\n]}";
  }

  /** A case of two units, with this loss model on line 2. */
  static String withLoss(String members) {
    return "{'demand': 50, 'units': [" + UNIT + ", " + UNIT + "],\n'loss': {" + members + "}}";
  }

  static CaseDocument parse(String text) throws InputException {
    return JsonCaseFormat.parse("a.json", text.replace('\'', '"'));
  }

  static String refusal(String text) {
    return assertThrows(InputException.class, () -> parse(text).load()).getMessage();
  }

  static String save(DispatchCase model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonCaseFormat().write(model, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** One mistake gives one line, which starts as expected and goes on to say what to try. */
  static void assertSays(String start, String message) {
    assertTrue(message.startsWith(start), message);
    assertEquals(1, message.lines().count(), message);
    assertTrue(message.matches(".*\\. [A-Z].*[.?]"), message);
  }
}
