package org.merit.fuzzy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks that the model's constructors share. */
final class Require {
  /** Leaves room to multiply coordinates, as a centroid does, without overflow. */
  private static final double LARGEST = 1e100;

  private Require() {}

  static void that(boolean holds, String found, String expected) {
    if (!holds) {
      throw new IllegalArgumentException("found " + found + ", expected " + expected);
    }
  }

  static void finite(double... values) {
    for (double value : values) {
      if (!(Math.abs(value) <= LARGEST)) {
        that(false, Double.toString(value), "a number between -1e100 and 1e100");
      }
    }
  }

  static void ascending(String what, double... values) {
    finite(values);
    for (int i = 1; i < values.length; i++) {
      that(
          values[i - 1] <= values[i],
          values[i] + " after " + values[i - 1],
          what + " in ascending order");
    }
  }

  static void fraction(String what, double value) {
    if (!(value >= 0 && value <= 1)) {
      that(false, "the " + what + " " + value, "one from 0 to 1");
    }
  }

  static void name(String name) {
    that(!name.isBlank(), "a blank name", "at least one character");
  }

  static void distinct(String what, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      that(seen.add(name), "a second " + what + " '" + name + "'", "a name of its own");
    }
  }

  static void variable(String name, double min, double max, List<Term> terms) {
    name(name);
    finite(min, max);
    that(
        min < max,
        "the range " + min + " .. " + max + " for '" + name + "'",
        "one that starts below its end");
    distinct("term", terms.stream().map(term -> term.name()).toList());
  }
}
