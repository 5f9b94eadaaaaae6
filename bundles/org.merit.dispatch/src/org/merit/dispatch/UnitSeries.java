package org.merit.dispatch;

import java.util.Set;

/**
 * The figures of a unit that change by period.
 *
 * @param held where the commitment is held, the most that starts and stops allow; {@link #OFF}
 *     while it is off
 */
record UnitSeries(Series required, Series available, Series adder, Series held) {
  static final double OFF = Double.NEGATIVE_INFINITY;
  static final UnitSeries NONE =
      new UnitSeries(
          Series.of(Double.NEGATIVE_INFINITY),
          Series.of(Double.POSITIVE_INFINITY),
          Series.of(0),
          Series.of(Double.POSITIVE_INFINITY));

  boolean isListed() {
    return required.isListed() || available.isListed() || adder.isListed() || held.isListed();
  }

  UnitSeries part(int from, int to) {
    return new UnitSeries(
        required.part(from, to),
        available.part(from, to),
        adder.part(from, to),
        held.part(from, to));
  }

  void requireFits(int periods, String unit) {
    required.requireFits(periods, "The required output of " + unit);
    available.requireFits(periods, "The available output of " + unit);
    adder.requireFits(periods, "The cost adder of " + unit);
    held.requireFits(periods, "The commitment of " + unit);
  }

  void addFeatures(Set<Feature> features) {
    if (!required.equals(NONE.required) || !available.equals(NONE.available)) {
      features.add(Feature.AVAILABILITY);
    }
    if (!adder.equals(NONE.adder)) {
      features.add(Feature.COST_ADDERS);
    }
  }
}
