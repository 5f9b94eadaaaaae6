package org.merit.dispatch;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Something that a user should know about a case or a schedule.
 *
 * @param code a stable word for scripts, such as {@code ramp-up}
 * @param message a whole sentence
 * @param unit the name of the unit concerned, if there is one
 * @param amountMw by how much a limit is broken, if one is
 */
public record Finding(
    Severity severity,
    String code,
    String message,
    Optional<String> unit,
    OptionalDouble amountMw) {
  /** How much a finding matters. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Finding error(String code, String message) {
    return new Finding(Severity.ERROR, code, message, Optional.empty(), OptionalDouble.empty());
  }

  public static Finding warning(String code, String message) {
    return new Finding(Severity.WARNING, code, message, Optional.empty(), OptionalDouble.empty());
  }

  public static Finding note(String code, String message) {
    return new Finding(Severity.NOTE, code, message, Optional.empty(), OptionalDouble.empty());
  }

  /** Returns this finding, attributed to the named unit. */
  public Finding about(String unitName) {
    return new Finding(severity, code, message, Optional.of(unitName), amountMw);
  }

  /** Returns this finding with the amount by which a limit is broken. */
  public Finding by(double mw) {
    return new Finding(severity, code, message, unit, OptionalDouble.of(mw));
  }

  /** Returns this finding with a place, such as "winter.json:14", before its message. */
  public Finding at(String place) {
    return new Finding(severity, code, place + ": " + message, unit, amountMw);
  }
}
