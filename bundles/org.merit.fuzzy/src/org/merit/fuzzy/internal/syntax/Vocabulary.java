package org.merit.fuzzy.internal.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import org.merit.fuzzy.io.FuzzyFormatException;

/** A format's words for one kind of operator. The first word for an operator is the one written. */
public record Vocabulary<T extends Enum<T>>(Map<String, T> words) {
  /** Takes pairs such as "prod=PROD", parted by spaces. */
  public static <T extends Enum<T>> Vocabulary<T> of(Class<T> type, String pairs) {
    Map<String, T> words = new LinkedHashMap<>();
    for (String pair : pairs.split(" ")) {
      String[] sides = pair.split("=");
      words.put(sides[0], Enum.valueOf(type, sides[1]));
    }
    return new Vocabulary<>(words);
  }

  /** Reads an operator. Tools write "none" or nothing for one that no rule needs. */
  public T read(Tokens tokens, T usual) throws FuzzyFormatException {
    if (tokens.atLineEnd()) {
      return usual;
    }
    if (tokens.peek().is("none") || tokens.peek().text().isEmpty()) {
      tokens.next();
      return usual;
    }
    return tokens.choice(words);
  }

  /** The word for an operator. */
  public String word(T operator) {
    return words.entrySet().stream()
        .filter(entry -> entry.getValue() == operator)
        .findFirst()
        .orElseThrow()
        .getKey();
  }
}
