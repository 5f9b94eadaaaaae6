package org.merit.charts;

/**
 * A stretch of one unit's output in a merit order, with its incremental cost at each end in $/MWh.
 *
 * @param unit its place in the case; {@link #NO_UNIT} for shed load, and for the stores
 */
record Block(int unit, Use use, double fromMw, double toMw, double fromPrice, double toPrice) {
  static final int NO_UNIT = -1;

  /** What the dispatch does with a block, in the order in which the chart lays them out. */
  enum Use {
    /** The unit cannot give less, so no price bears on it. */
    FORCED,
    /** What the stores give. Its worth comes from other periods, so it has no cost here. */
    DISCHARGE,
    RUNNING,
    SHED,
    SPARE
  }

  double widthMw() {
    return toMw - fromMw;
  }

  /** Returns the incremental cost at a share of the way through. */
  double priceAt(double share) {
    return fromPrice + share * (toPrice - fromPrice);
  }
}
