package org.merit.fuzzy.internal.fis;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.merit.fuzzy.internal.syntax.Token;
import org.merit.fuzzy.internal.syntax.Tokens;
import org.merit.fuzzy.io.FuzzyFormatException;

/** A heading in square brackets, and the lines of "Key=value" under it. */
final class FisSection {
  private final Tokens tokens;
  private final Set<String> keys = new HashSet<>();

  FisSection(Tokens tokens) {
    this.tokens = tokens;
  }

  Token open(String title) throws FuzzyFormatException {
    Token start = tokens.peek();
    if (!tokens.accept("[") || !tokens.accept(title)) {
      throw tokens.unexpected(tokens.peek(), "[" + title + "]");
    }
    tokens.expect("]");
    tokens.endLine();
    return start;
  }

  boolean goesOn() {
    return !tokens.peek().is("[") && tokens.peek().kind() != Token.Kind.END;
  }

  Token key() throws FuzzyFormatException {
    Token key = tokens.word("a key such as Name");
    tokens.once(key, keys);
    tokens.expect("=");
    return key;
  }

  Token text() throws FuzzyFormatException {
    if (tokens.peek().kind() != Token.Kind.QUOTED) {
      throw tokens.unexpected(tokens.peek(), "a name in single quotes");
    }
    return tokens.next();
  }

  int count(Token number, int most) throws FuzzyFormatException {
    if (!number.text().matches("\\d{1,9}") || Integer.parseInt(number.text()) > most) {
      throw tokens.unexpected(number, "a whole number up to " + most);
    }
    return Integer.parseInt(number.text());
  }

  /** Numbers in square brackets. Commas part all or none, or they might be decimal commas. */
  double[] numbers() throws FuzzyFormatException {
    Token start = tokens.peek();
    tokens.expect("[");
    DoubleStream.Builder numbers = DoubleStream.builder();
    int commas = 0;
    while (!tokens.accept("]")) {
      numbers.add(tokens.numberBeforeComma("a number or ']'"));
      commas += tokens.accept(",") ? 1 : 0;
    }
    double[] all = numbers.build().toArray();
    if (commas > 0 && commas != all.length - 1) {
      throw tokens.error(
          start, "commas between only some numbers", "decimal points, and spaces between numbers");
    }
    return all;
  }
}
