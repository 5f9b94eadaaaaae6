package org.merit.charts;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.merit.charts.network.NetworkElement;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Unit;

/**
 * What a chart shows under the pointer.
 *
 * @param lines for people to read
 * @param unit the name of the unit that a click there selects
 * @param period the period that a click there selects, counted from 0
 * @param element the bus, line, link or store that a click there selects
 */
public record Reading(
    List<String> lines,
    Optional<String> unit,
    OptionalInt period,
    Optional<NetworkElement> element) {
  public Reading {
    lines = List.copyOf(lines);
  }

  public static Reading of(List<String> lines, NetworkElement element) {
    return new Reading(lines, Optional.empty(), OptionalInt.empty(), Optional.of(element));
  }

  static Reading of(List<String> lines) {
    return new Reading(lines, Optional.empty(), OptionalInt.empty(), Optional.empty());
  }

  Reading ofUnit(String name) {
    return new Reading(lines, Optional.of(name), period, element);
  }

  Reading ofStore(String name) {
    return new Reading(lines, unit, period, Optional.of(NetworkElement.store(name)));
  }

  /** Returns this reading with a further line. */
  Reading and(String line) {
    return new Reading(
        Stream.concat(lines.stream(), Stream.of(line)).toList(), unit, period, element);
  }

  Reading inPeriod(int index) {
    return new Reading(lines, unit, OptionalInt.of(index), element);
  }

  /** Returns a line such as "Cost: 8.5 $/h" from an axis title such as "Cost ($/h)". */
  static String line(String title, double value) {
    return line(title.replaceFirst(" \\([^(]*\\).*", ""), value, title);
  }

  /** Returns a labelled figure, in the unit of measure that an axis title names. */
  static String line(String label, double value, String title) {
    int open = title.lastIndexOf('(');
    int close = title.lastIndexOf(')');
    String unit = open >= 0 && close > open ? " " + title.substring(open + 1, close) : "";
    return label + ": " + (Double.isFinite(value) ? Figures.brief(value) + unit : "none");
  }

  /** Returns a unit's name with its kind. */
  static String name(Unit unit) {
    return Look.label(unit.name())
        + (unit.kind().isBlank() ? "" : " (" + Look.label(unit.kind()) + ")");
  }
}
