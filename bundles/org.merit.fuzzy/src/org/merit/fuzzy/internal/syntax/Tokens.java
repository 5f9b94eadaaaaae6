package org.merit.fuzzy.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.merit.fuzzy.io.FuzzyFormatException;

/** A cursor over a file's tokens, and the source of every located error. */
public final class Tokens {
  private final String fileName;
  private final Lexer lexer;
  private Token current;
  private Token following;

  /** Takes text whose lines end in line feeds. */
  public Tokens(String fileName, String text, Syntax syntax) throws FuzzyFormatException {
    this.fileName = fileName;
    lexer = new Lexer(fileName, text, syntax);
    current = lexer.next();
    following = lexer.next();
  }

  /** The next token, which stays. */
  public Token peek() {
    return current;
  }

  /** Takes the next token. */
  public Token next() throws FuzzyFormatException {
    Token taken = current;
    current = following;
    following = lexer.next();
    return taken;
  }

  /** Takes the keyword or symbol if it comes next. */
  public boolean accept(String keyword) throws FuzzyFormatException {
    boolean found = current.is(keyword);
    if (found) {
      next();
    }
    return found;
  }

  /** Takes the keyword or symbol, which must come next. */
  public void expect(String keyword) throws FuzzyFormatException {
    if (!accept(keyword)) {
      throw unexpected(
          current, Character.isLetter(keyword.charAt(0)) ? keyword : "'" + keyword + "'");
    }
  }

  /** Takes a word, which must come next. */
  public Token word(String expected) throws FuzzyFormatException {
    if (current.kind() != Token.Kind.WORD) {
      throw unexpected(current, expected);
    }
    return next();
  }

  /** A block's name, or "" if the block's first item follows at once. */
  public String optionalName(List<String> items) throws FuzzyFormatException {
    boolean named = current.kind() == Token.Kind.WORD && !items.contains(current.keyword());
    return named ? next().text() : "";
  }

  /** A number, which must not look as if it went on after a decimal comma. */
  public double number(String expected) throws FuzzyFormatException {
    double value = numberBeforeComma(expected);
    if (current.is(",") && following.kind() == Token.Kind.NUMBER) {
      throw unexpected(current, "a decimal point within a number, or a space between numbers");
    }
    return value;
  }

  /** A number; also "inf" and "nan", which the model refuses where they make no sense. */
  public double numberBeforeComma(String expected) throws FuzzyFormatException {
    if (current.kind() != Token.Kind.NUMBER) {
      throw unexpected(current, expected);
    }
    Token number = next();
    String digits = number.keyword().replace('\u2212', '-');
    double value = Double.parseDouble(digits.replace("INF", "Infinity").replace("NAN", "NaN"));
    if (Double.isInfinite(value) && !digits.endsWith("INF")) {
      throw unexpected(number, "a number between -1e100 and 1e100");
    }
    return value;
  }

  /** Reads the rest of a setting such as {@code AND : MIN;}. */
  public <T extends Enum<T>> T setting(List<T> choices, Map<String, String> aliases)
      throws FuzzyFormatException {
    expect(":");
    Token word = next();
    String name = aliases.getOrDefault(word.keyword(), word.keyword());
    for (T choice : choices) {
      if (choice.name().equals(name)) {
        expect(";");
        return choice;
      }
    }
    throw unexpected(word, oneOf(choices.stream().map(choice -> choice.name()).toList()));
  }

  /** Refuses a setting that its block has already made. */
  public void once(Token keyword, Set<String> seen) throws FuzzyFormatException {
    if (!seen.add(keyword.keyword())) {
      throw error(keyword, "a second " + keyword.keyword(), "only one in a block");
    }
  }

  /** The declared name that a word means: the same spelling, or else the only one in other case. */
  public String resolve(Token word, List<String> names, String what) throws FuzzyFormatException {
    if (names.contains(word.text())) {
      return word.text();
    }
    List<String> alike = names.stream().filter(name -> word.text().equalsIgnoreCase(name)).toList();
    if (alike.size() != 1) {
      throw unexpected(
          word, what + (names.isEmpty() ? ", but none is defined above" : ": " + oneOf(names)));
    }
    return alike.get(0);
  }

  /** Makes a value of the model, and blames the token if the model refuses it. */
  public <T> T build(Token at, Supplier<T> constructor) throws FuzzyFormatException {
    try {
      return constructor.get();
    } catch (IllegalArgumentException refusal) {
      FuzzyFormatException located =
          new FuzzyFormatException(
              fileName, at.line(), at.column(), String.valueOf(refusal.getMessage()));
      located.initCause(refusal);
      throw located;
    }
  }

  /** An error that quotes the token. */
  public FuzzyFormatException unexpected(Token token, String expected) {
    return error(token, token.quoted(), expected);
  }

  /** An error at the token. */
  public FuzzyFormatException error(Token at, String found, String expected) {
    return new FuzzyFormatException(
        fileName, at.line(), at.column(), "found " + found + ", expected " + expected);
  }

  /** The names as "a, b or c". */
  public static String oneOf(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }

  /** Whether a line of a .fis or .fll file ends here. */
  public boolean atLineEnd() {
    return current.is("\n") || current.kind() == Token.Kind.END;
  }

  /** Takes the end of a line and any empty lines after it. */
  public void endLine() throws FuzzyFormatException {
    if (!atLineEnd()) {
      throw unexpected(current, "the end of the line");
    }
    while (current.is("\n")) {
      next();
    }
  }

  /** Takes one of a format's words, in any case, and gives its meaning. */
  public <T> T choice(Map<String, T> words) throws FuzzyFormatException {
    Token word = next();
    for (Map.Entry<String, T> entry : words.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(word.text())) {
        return entry.getValue();
      }
    }
    throw unexpected(word, oneOf(List.copyOf(words.keySet())));
  }

  /**
   * Refuses the next of something of which there are already {@code count}, if that is the limit.
   */
  public void limit(int count, int most, String things) throws FuzzyFormatException {
    if (count >= most) {
      throw error(current, "more " + things, "at most " + most);
    }
  }
}
