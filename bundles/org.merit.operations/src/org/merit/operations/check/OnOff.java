package org.merit.operations.check;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.merit.dispatch.Figures;
import org.merit.formats.InputException;
import org.merit.formats.text.Json;
import org.merit.formats.text.JsonValue;

/** Reads whether units are on, as 1 and 0 or in words. */
final class OnOff {
  private static final Pattern HEADING =
      Pattern.compile("(is[ _])?on|on ?[/_-] ?off|status|committed|commitment");

  /** Another solver's whole numbers may be off by this much. */
  private static final double ROUNDING = 1e-4;

  private OnOff() {}

  static boolean isHeading(Cell cell) {
    return HEADING.matcher(cell.key()).matches();
  }

  /** Returns 1 or 0. */
  static double of(String file, Cell cell) throws InputException {
    return switch (cell.key()) {
      case "on", "true", "yes" -> 1;
      case "off", "false", "no" -> 0;
      default ->
          whole(cell.isNumber() ? cell.count() : Double.NaN)
              .orElseThrow(
                  () ->
                      new InputException(
                          file,
                          cell.line(),
                          refusal(
                              cell.text().isEmpty() ? "an empty cell" : Json.quote(cell.text()))));
    };
  }

  /** Returns 1 or 0. */
  static double of(JsonValue value) throws InputException {
    if (!value.isNumber()) {
      return value.asBoolean() ? 1 : 0;
    }
    double number = value.asNumber();
    return whole(number).orElseThrow(() -> value.error(refusal(Figures.exact(number))));
  }

  private static OptionalDouble whole(double number) {
    return DoubleStream.of(0, 1).filter(state -> Math.abs(number - state) <= ROUNDING).findFirst();
  }

  private static String refusal(String found) {
    return found + " does not say whether a unit is on. Write 1 for on, or 0 for off.";
  }
}
