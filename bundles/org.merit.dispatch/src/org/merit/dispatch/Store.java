package org.merit.dispatch;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A battery, a pumped store or a reservoir.
 *
 * @param bus the index of its bus; 0 without a network
 * @param inflowMw what flows in by itself; it may be spilt
 * @param standingLoss the share of its energy that it loses in an hour
 * @param price in $/MWh discharged
 * @since 1.1
 */
public record Store(
    String name,
    int bus,
    Way charge,
    Way discharge,
    Levels levels,
    Series inflowMw,
    double standingLoss,
    double price) {
  /** A way in or out: the most MW on the system's side, and the share that is not lost. */
  public record Way(double maxMw, double efficiency) {
    public Way {
      if (!(maxMw >= 0 && efficiency > 0 && Double.isFinite(maxMw + efficiency))) {
        throw new IllegalArgumentException(
            "A store needs finite limits of 0 or more, and efficiencies above 0");
      }
    }
  }

  /**
   * The energy that it may hold at the end of each period, in MWh.
   *
   * @param first before the first period. If empty the store is cyclic: it ends as it began.
   * @param last the least after the last period
   */
  public record Levels(Series least, Series most, OptionalDouble first, double last) {}

  public Store {
    if (!(standingLoss >= 0 && standingLoss < 1 && Double.isFinite(price))) {
      throw new IllegalArgumentException(
          name + " needs a standing loss from 0 to under 1, and a finite price");
    }
  }

  /** Returns an empty store at the first bus, with the same limit and efficiency both ways. */
  public static Store of(String name, double powerMw, double energyMwh, double efficiency) {
    Way way = new Way(powerMw, efficiency);
    return new Store(
        name,
        0,
        way,
        way,
        new Levels(Series.of(0), Series.of(energyMwh), OptionalDouble.of(0), 0),
        Series.of(0),
        0,
        0);
  }

  public Store withLevels(Levels other) {
    return new Store(name, bus, charge, discharge, other, inflowMw, standingLoss, price);
  }

  public boolean isCyclic() {
    return levels.first().isEmpty();
  }

  /** Returns the share of its energy that is left after so many hours. */
  public double kept(double hours) {
    return standingLoss == 0 ? 1 : StrictMath.pow(1 - standingLoss, hours);
  }

  /** Returns the least energy at the end of one of so many periods. */
  public double leastMwh(int period, int periods) {
    double least = levels.least().at(period);
    return period == periods - 1 ? Math.max(least, levels.last()) : least;
  }

  /** Returns the first level that it cannot reach, whatever the units do. */
  Optional<Finding> obstacle(Periods horizon) {
    double hours = horizon.hours();
    double low = levels.first().orElse(leastMwh(horizon.count() - 1, horizon.count()));
    double high = levels.first().orElse(levels.most().at(horizon.count() - 1));
    for (int period = 0; period < horizon.count(); period++) {
      low = kept(hours) * low - hours * discharge.maxMw() / discharge.efficiency();
      high =
          kept(hours) * high + hours * (charge.efficiency() * charge.maxMw() + inflowMw.at(period));
      double least = leastMwh(period, horizon.count());
      double most = levels.most().at(period);
      if (Math.max(low, least) > Math.min(high, most) + Audit.TOLERANCE_MW) {
        String why =
            low > most
                ? "at most "
                    + Figures.brief(most)
                    + " MWh, but cannot get under "
                    + Figures.brief(low)
                : "at least "
                    + Figures.brief(least)
                    + " MWh, but cannot get over "
                    + Figures.brief(Math.min(high, most));
        return Optional.of(
            horizon.locate(
                Finding.error(
                    "no-level",
                    "Store "
                        + name
                        + " must hold "
                        + why
                        + " MWh. Check its levels, its inflow and its limits."),
                period));
      }
      low = Math.max(low, least);
      high = Math.min(high, most);
    }
    return Optional.empty();
  }

  Store part(int from, int to) {
    Levels cut =
        new Levels(
            levels.least().part(from, to),
            levels.most().part(from, to),
            levels.first(),
            levels.last());
    return new Store(
        name, bus, charge, discharge, cut, inflowMw.part(from, to), standingLoss, price);
  }
}
