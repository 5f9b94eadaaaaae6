package org.merit.charts;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.merit.dispatch.Periods;

/**
 * The periods in sight, counted from 0, and how many of them are drawn as one step.
 *
 * @param to the first period that is out of sight
 */
record Window(int from, int to, int span) {
  private static final int MINUTES_A_DAY = 24 * 60;

  /** Returns the periods that a range of the axis touches. Period 0 is centred on 1. */
  static Window of(Range visible, int periods) {
    int from = Math.max(0, Math.min(periods - 1, (int) Math.floor(visible.getLowerBound() - 0.5)));
    return new Window(
        from,
        Math.min(periods, Math.max(from + 1, (int) Math.ceil(visible.getUpperBound() - 0.5))),
        1);
  }

  /**
   * Returns this window widened to whole steps, so that a step is the same however it is reached.
   */
  Window inStepsOf(int size, int periods) {
    return new Window(from / size * size, Math.min(periods, (to + size - 1) / size * size), size);
  }

  /**
   * Returns this window in about so many steps, each an even part of a day, or past a year, several
   * days.
   */
  Window inAtMost(int steps, Periods horizon) {
    int day =
        (int) Math.max(1, Math.min(MINUTES_A_DAY, Math.round(MINUTES_A_DAY / horizon.minutes())));
    int size =
        IntStream.rangeClosed(1, day)
            .filter(each -> day % each == 0 && count() <= each * steps)
            .findFirst()
            .orElse(day * (1 + count() / (2 * steps * day)));
    return inStepsOf(size, horizon.count());
  }

  /** Returns the period in sight that is nearest to a place on the axis. */
  int periodAt(double x) {
    return Math.max(from, Math.min(to - 1, (int) Math.round(x) - 1));
  }

  /** Returns words such as "Hour 3" or "Hours 25 to 48". */
  String label(Periods horizon) {
    String noun = Look.capital(horizon.noun());
    return count() == 1 ? noun + " " + to : noun + "s " + (from + 1) + " to " + to;
  }

  /** Returns an axis's title, such as "Hour (means over 24 hours)" for the words "means over". */
  String title(Periods horizon, String step) {
    String noun = horizon.noun();
    return Look.capital(span == 1 ? noun : noun + " (" + step + " " + span + " " + noun + "s)");
  }

  int count() {
    return to - from;
  }

  /** Returns the step that holds a period. */
  Window stepAt(int period) {
    int start = period / span * span;
    return new Window(start, Math.max(start + 1, Math.min(to, start + span)), span);
  }

  double mean(IntToDoubleFunction figure) {
    double sum = 0;
    for (int period = from; period < to; period++) {
      sum += figure.applyAsDouble(period);
    }
    return sum / count();
  }

  /** Returns level steps, each the mean of its periods. */
  XYSeries steps(int key, IntToDoubleFunction figure) {
    XYSeries series = new XYSeries(key, false);
    for (int start = from; start < to; start += span) {
      Window step = stepAt(start);
      double mean = step.mean(figure);
      series.add(step.from + 0.5, mean, false);
      series.add(step.to + 0.5, mean, false);
    }
    return series;
  }
}
