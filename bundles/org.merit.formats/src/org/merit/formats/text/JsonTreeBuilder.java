package org.merit.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;

/**
 * Builds the tree from Jackson's tokens, top down, so that an error can say which unit it is in.
 */
final class JsonTreeBuilder {
  /**
   * NaN and Infinity are let through, to be refused by the accessor that knows what they stand for.
   */
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  /** A double holds every whole number of up to this many digits. */
  private static final int EXACT_DIGITS = 15;

  private final String file;
  private final JsonParser parser;
  private final Map<String, Json.ListLimit> limits;
  private final List<Repeat> repeats = new ArrayList<>();
  private @Nullable JsonValue open;

  private record Repeat(JsonValue first, JsonValue again) {}

  private JsonTreeBuilder(String file, JsonParser parser, Map<String, Json.ListLimit> limits) {
    this.file = file;
    this.parser = parser;
    this.limits = limits;
  }

  static Json.Tree build(String file, String text, Map<String, Json.ListLimit> limits)
      throws InputException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonTreeBuilder(file, parser, limits).tree();
    } catch (IOException e) {
      throw new UncheckedIOException("Reading from a string cannot fail", e);
    }
  }

  private Json.Tree tree() throws InputException, IOException {
    JsonValue root;
    try {
      if (parser.nextToken() == null) {
        throw new InputException(file, "the file is empty. Check that it was saved in full.");
      }
      root = value(new JsonPlace(file, line(), null, null, 0), 1);
    } catch (JsonProcessingException e) {
      JsonValue within = open;
      String cause = JsonSyntax.explain(Objects.toString(e.getOriginalMessage()), within);
      throw new InputException(
          file, line(e), within == null ? cause : within.insideSubject() + cause);
    }
    requireEnd();
    List<InputProblem> problems = new ArrayList<>();
    for (Repeat repeat : repeats) {
      problems.add(
          repeat
              .again()
              .problem(
                  "duplicate key "
                      + repeat.again().place().label()
                      + ", first given on line "
                      + repeat.first().line()
                      + ". Keep one of them."));
    }
    return new Json.Tree(root, problems);
  }

  private void requireEnd() throws InputException, IOException {
    String message =
        "there is more text after the end of the JSON. Remove it, or look for a bracket that closes too early.";
    try {
      if (parser.nextToken() != null) {
        throw new InputException(file, line(), message);
      }
    } catch (JsonProcessingException e) {
      throw new InputException(file, line(e), message);
    }
  }

  private JsonValue value(JsonPlace place, int depth) throws InputException, IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(place, depth);
      case START_ARRAY -> list(place, depth);
      case VALUE_STRING -> new JsonValue(place, parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> new JsonValue(place, parser.getBooleanValue());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          new JsonValue(
              place,
              isLongInteger() ? parser.getBigIntegerValue() : (Object) parser.getDoubleValue());
      default -> new JsonValue(place, null);
    };
  }

  private JsonValue object(JsonPlace place, int depth) throws InputException, IOException {
    JsonMembers members = new JsonMembers();
    JsonValue object = enter(new JsonValue(place, members), depth);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      JsonPlace memberPlace = new JsonPlace(file, line(), object, key, 0);
      parser.nextToken();
      JsonValue member = value(memberPlace, depth + 1);
      members.add(key, member).ifPresent(first -> repeats.add(new Repeat(first, member)));
    }
    open = place.parent();
    return object;
  }

  private JsonValue list(JsonPlace place, int depth) throws InputException, IOException {
    JsonEntries entries = new JsonEntries();
    JsonValue list = enter(new JsonValue(place, entries), depth);
    Json.ListLimit limit = limits.getOrDefault(Objects.toString(place.key(), ""), Json.ANY_LIST);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (entries.size() == limit.entries()) {
        throw list.error(
            String.format(
                Locale.ROOT,
                "%s is over the limit of %,d %s. Make it shorter, or split the file.",
                place.label(),
                limit.entries(),
                limit.noun()));
      }
      if (parser.currentToken().isNumeric() && !isLongInteger()) {
        entries.addNumber(parser.getDoubleValue(), line());
      } else {
        entries.add(value(new JsonPlace(file, line(), list, null, entries.size()), depth + 1));
      }
    }
    entries.trim();
    open = place.parent();
    return list;
  }

  private JsonValue enter(JsonValue container, int depth) throws InputException {
    if (depth > Json.DEPTH_LIMIT) {
      throw container.error(
          "lists and objects are nested deeper than the limit of "
              + Json.DEPTH_LIMIT
              + " levels. Look for brackets that are never closed.");
    }
    open = container;
    return container;
  }

  private boolean isLongInteger() throws IOException {
    return parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getTextLength() > EXACT_DIGITS;
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private int line(JsonProcessingException failure) {
    return (failure.getLocation() == null ? parser.currentLocation() : failure.getLocation())
        .getLineNr();
  }
}
