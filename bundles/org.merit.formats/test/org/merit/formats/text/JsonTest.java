package org.merit.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merit.formats.InputException;

class JsonTest {
  @Test
  void aSeedKeepsAllItsDigits() throws InputException {
    List<JsonValue> seeds =
        Json.parse("s.json", "[9007199254740993,\n1e3, 9223372036854775808]").asList();
    assertEquals(9007199254740993L, seeds.get(0).asLong());
    assertEquals(1000, seeds.get(1).asInt());
    assertEquals(2, seeds.get(1).line());
    assertThrows(InputException.class, seeds.get(0)::asInt);
    assertThrows(InputException.class, seeds.get(2)::asLong);
  }

  @Test
  void anotherKindOfFileGetsLocatedMessagesToo() throws InputException {
    JsonValue solver =
        Json.parse("s.json", "{\"solvers\": [\n{\"lable\": 1}]}").get("solvers").asList().get(0);
    assertEquals(
        "s.json:2: solver 1: unknown key \"lable\". Did you mean \"label\"?",
        assertThrows(InputException.class, () -> solver.allowKeys(List.of("id", "label")))
            .getMessage());
    assertEquals(
        "s.json:2: solver 1: \"id\" is missing. Add it.",
        assertThrows(InputException.class, () -> solver.get("id")).getMessage());
  }

  @Test
  void repeatedKeysAndDeepNestingAreRefused() throws InputException {
    assertThrows(InputException.class, () -> Json.parse("s.json", "{\"a\": 1, \"a\": 1}"));
    assertTrue(Json.parse("s.json", "[".repeat(64) + "]".repeat(64)).isList());
    assertThrows(InputException.class, () -> Json.parse("s.json", "[".repeat(65) + "]".repeat(65)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0.0",
        "500",
        "0.0001",
        "5.91e-05",
        "-1.5e+300",
        "2e+23",
        "0.30000000000000004"
      })
  void aNumberIsWrittenWithTheFewestDigits(String text) {
    assertEquals(text, Json.number(Double.parseDouble(text)));
  }
}
