package org.merit.formats.tables.internal.systems.pypsa;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.merit.formats.InputException;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.formats.tables.internal.units.ColumnValues;

/** A component: its row, and the series that replace some of the row's values. */
record PypsaPart(String name, SystemRow row, PypsaSeries series) {
  /** A solver leaves a capacity of 0 as a number this small, of either sign. */
  private static final double NOISE = 1e-9;

  boolean isActive() throws InputException {
    return row.flag("active", true);
  }

  /** Returns an attribute's value in each period. If its default is NaN, a series may have gaps. */
  double[] values(String attribute, double absent) throws InputException {
    Optional<double[]> listed = series.of(name, attribute, Double.isNaN(absent));
    return listed.isPresent()
        ? listed.get()
        : SystemSeries.steady(row.number(attribute, absent), series.files().periods().count());
  }

  /** Returns the values at which a set point, such as p_set, holds it; NaN where it is free. */
  double[] setPoints(String attribute) throws InputException {
    return series.files().isBeforeVersion1()
        ? series
            .of(name, attribute, true)
            .orElse(SystemSeries.steady(Double.NaN, series.files().periods().count()))
        : values(attribute, Double.NaN);
  }

  /** Returns one value for an attribute that cannot vary in Merit: its mean, with a warning. */
  double mean(String attribute, double absent) throws InputException {
    return one(
        attribute,
        absent,
        "mean",
        values -> Arrays.stream(values).filter(Double::isFinite).average().orElse(absent));
  }

  /** As {@link #mean}, for an upper limit. */
  double lowest(String attribute, double absent) throws InputException {
    return one(
        attribute,
        absent,
        "lowest value",
        values -> Arrays.stream(values).filter(Double::isFinite).min().orElse(absent));
  }

  /** As {@link #mean}, for a lower limit. */
  double highest(String attribute, double absent) throws InputException {
    return one(attribute, absent, "highest value", SystemSeries::most);
  }

  private double one(
      String attribute, double absent, String word, ToDoubleFunction<double[]> choice)
      throws InputException {
    double[] values = values(attribute, absent);
    if (Arrays.stream(values)
        .allMatch(value -> Double.compare(value + 0.0, values[0] + 0.0) == 0)) {
      return values[0];
    }
    omit(
        attribute
            + " varies in time for %s, which Merit cannot follow. Its "
            + word
            + " holds in every period.");
    return choice.applyAsDouble(values);
  }

  /**
   * Returns a capacity such as p_nom, which may be infinite. That of an extendable component is the
   * optimised one, if the network was solved.
   */
  double capacity(String attribute) throws InputException {
    boolean extendable = row.flag(attribute + "_extendable", false);
    boolean solved = extendable && row.table().has(attribute + "_opt");
    if (extendable) {
      omit(
          "capacity expansion is not modelled. The capacity of %s is fixed at "
              + (solved
                  ? attribute + "_opt, and the cost includes no investment."
                  : attribute
                      + ". To dispatch what PyPSA builds, export the network after solving it."));
    }
    double capacity = row.limit(solved ? attribute + "_opt" : attribute, 0);
    if (capacity < -NOISE) {
      throw row.error("the capacity of " + name + " is negative. Give 0 or more.");
    }
    return capacity <= NOISE ? 0 : capacity;
  }

  /** As {@link #capacity}, with a large number for no limit. */
  double finiteCapacity(String attribute) throws InputException {
    double capacity = capacity(attribute);
    return Double.isFinite(capacity) ? capacity : ColumnValues.UNLIMITED_MW;
  }

  /** Warns of each of these attributes that is neither 0 nor absent. */
  void omitNumbers(String... attributes) throws InputException {
    for (String attribute : attributes) {
      omitIf(
          Arrays.stream(values(attribute, Double.NaN)).anyMatch(value -> Math.abs(value) > 0),
          attribute);
    }
  }

  /** Warns of each of these attributes that has a value, even 0. */
  void omitSetPoints(String... attributes) throws InputException {
    for (String attribute : attributes) {
      omitIf(Arrays.stream(setPoints(attribute)).anyMatch(Double::isFinite), attribute);
    }
  }

  void omitIf(boolean isSet, String attribute) {
    if (isSet) {
      omit(attribute + " is set for %s, and is left out. The result may differ from PyPSA's.");
    }
  }

  /** See {@link PypsaFiles#omit}. */
  void omit(String words) {
    series.files().omit(this, words);
  }
}
