package org.merit.formats.text;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a value stands, and what messages call it.
 *
 * @param key its key in an object, or null
 * @param index its position in a list, from 0
 */
record JsonPlace(
    String file, int line, @Nullable JsonValue parent, @Nullable String key, int index) {
  private static final int LONGEST_QUOTE = 40;

  /** The value itself: {@code "pmin"} or {@code entry 2 of "zones"}. */
  String label() {
    JsonValue container = parent;
    String name = key;
    if (container == null) {
      return "the file";
    }
    return name != null
        ? excerpt(name)
        : "entry " + (index + 1) + " of " + container.place().label();
  }

  /** What a message starts with for this value: "unit G3, fuel 2: ", or nothing at the top. */
  String subject() {
    JsonValue container = parent;
    return container == null ? "" : container.insideSubject();
  }

  /** The subject for what is inside the object that stands here and may have a name. */
  String subjectOfObject(String name) {
    JsonValue container = parent;
    if (container == null) {
      return "";
    }
    String own = key;
    if (own == null) {
      String plural = Objects.toString(container.place().key(), "entry");
      own =
          plural.replaceFirst("^storage$", "store").replaceFirst("(?<=bus)es$|s$", "")
              + " "
              + (name.isEmpty() ? Integer.toString(index + 1) : name);
    }
    // A bus or a line needs no "network" before it.
    return subject().replaceFirst("^network: $", "").replaceFirst(": $", ", ") + own + ": ";
  }

  /** The user's text in quotes, cut short if it is long. */
  static String excerpt(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }
}
