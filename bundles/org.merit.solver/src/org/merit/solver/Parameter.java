package org.merit.solver;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Spelling;

/** A setting of a solver: its key, type, range, default and help, declared once. */
public final class Parameter<@NonNull T> {
  /** The type of a parameter's values. */
  public enum Kind {
    INTEGER,
    REAL,
    CHOICE,
    FILE
  }

  private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9_-]*");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private final String key;
  private final Kind kind;
  private final Class<T> type;
  private final T defaultValue;
  private final double min;
  private final double max;
  private final List<String> choices;
  private final String help;
  private Attachment template = Attachment.NONE;

  private Parameter(
      String key,
      Kind kind,
      Class<T> type,
      T defaultValue,
      double min,
      double max,
      List<String> choices,
      String help) {
    if (!KEY.matcher(key).matches()) {
      throw new IllegalArgumentException("Parameter key '" + key + "' must be a lower-case word");
    }
    if (defaultValue instanceof Number number
        && !(min <= number.doubleValue() && number.doubleValue() <= max)) {
      throw new IllegalArgumentException("The default of '" + key + "' is outside its range");
    }
    this.key = key;
    this.kind = kind;
    this.type = type;
    this.defaultValue = defaultValue;
    this.min = min;
    this.max = max;
    this.choices = List.copyOf(choices);
    this.help = help;
  }

  /** Declares a whole number; the range includes its ends. */
  public static Parameter<Integer> integer(
      String key, int defaultValue, int min, int max, String help) {
    return new Parameter<>(
        key, Kind.INTEGER, Integer.class, defaultValue, min, max, List.of(), help);
  }

  /** Declares a real number; the range includes its ends. */
  public static Parameter<Double> real(
      String key, double defaultValue, double min, double max, String help) {
    return new Parameter<>(key, Kind.REAL, Double.class, defaultValue, min, max, List.of(), help);
  }

  /** Declares one word out of several; the first is the default. */
  public static Parameter<String> choice(String key, List<String> choices, String help) {
    return new Parameter<>(key, Kind.CHOICE, String.class, choices.get(0), 0, 0, choices, help);
  }

  /** Declares a file, which is {@link Attachment#NONE} unless it is set. */
  public static Parameter<Attachment> file(String key, String help) {
    return new Parameter<>(
        key, Kind.FILE, Attachment.class, Attachment.NONE, 0, 0, List.of(), help);
  }

  /** Declares a file that replaces a built-in one, which users can take as a starting point. */
  public static Parameter<Attachment> file(String key, Attachment template, String help) {
    Parameter<Attachment> parameter = file(key, help);
    parameter.template = template;
    return parameter;
  }

  /** Returns this parameter with another default. */
  public Parameter<T> withDefault(T value) {
    Parameter<T> copy = new Parameter<>(key, kind, type, value, min, max, choices, help);
    copy.template = template;
    return copy;
  }

  public String key() {
    return key;
  }

  public Kind kind() {
    return kind;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** Returns the least value of a number. */
  public double min() {
    return min;
  }

  /** Returns the greatest value of a number. */
  public double max() {
    return max;
  }

  /** Returns the words of a choice. */
  public List<String> choices() {
    return choices;
  }

  /**
   * Returns the built-in file that applies while this one is not set, or {@link Attachment#NONE}.
   */
  public Attachment template() {
    return template;
  }

  public String help() {
    return help;
  }

  /** Returns what is accepted, such as "a number from 0 to 1". */
  public String accepts() {
    String range =
        max == Integer.MAX_VALUE || max >= Double.MAX_VALUE
            ? Figures.exact(min) + " up"
            : Figures.exact(min) + " to " + Figures.exact(max);
    return switch (kind) {
      case INTEGER -> "a whole number from " + range;
      case REAL -> "a number from " + range;
      case CHOICE -> String.join(" or ", choices);
      case FILE -> "a file";
    };
  }

  /** Returns a value as users write it. */
  public static String text(Object value) {
    return value instanceof Double real ? Figures.exact(real) : value.toString();
  }

  /** Reads a value as users write it; a file's path is relative to the folder. */
  public T parse(String text, Path folder) throws RefusalException {
    String word = text.strip();
    return cast(
        switch (kind) {
          case INTEGER -> Integer.valueOf((int) number(word));
          case REAL -> Double.valueOf(number(word));
          case CHOICE ->
              choices.stream()
                  .filter(word::equalsIgnoreCase)
                  .findFirst()
                  .orElseThrow(() -> refuse(word, Spelling.suggestion(word, choices)));
          case FILE -> word.isEmpty() ? Attachment.NONE : Attachment.read(text, folder);
        });
  }

  T cast(Object value) {
    return type.cast(value);
  }

  private double number(String word) throws RefusalException {
    if (!NUMBER.matcher(word).matches()) {
      throw refuse(
          word,
          word.contains(",") ? " Write decimals with a point, and no thousands separator." : "");
    }
    double value = Double.parseDouble(word);
    if (value < min || value > max || (kind == Kind.INTEGER && value != Math.rint(value))) {
      throw refuse(
          word,
          value > max && max >= Integer.MAX_VALUE
              ? " The most is " + Figures.exact(max) + "."
              : "");
    }
    return value;
  }

  private RefusalException refuse(String word, String hint) {
    return new RefusalException(key + " must be " + accepts() + ", not '" + word + "'." + hint);
  }
}
