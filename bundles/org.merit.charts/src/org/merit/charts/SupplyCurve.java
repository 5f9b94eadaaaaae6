package org.merit.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The fleet's output against the price. Where incremental costs slope, several units rise together,
 * so the tops of their blocks are not this curve.
 */
final class SupplyCurve {
  private SupplyCurve() {}

  /** Returns its corners as MW and $/MWh; none if some unit's incremental cost does not rise. */
  static List<Curve.Point> of(MeritOrder order) {
    if (!order.offers().stream().allMatch(Offer::isRising)) {
      return List.of();
    }
    // By price: the MW that come in at once, and the change in the MW that each further $ brings.
    TreeMap<Double, double[]> changes = new TreeMap<>();
    double mw = order.startMw(0);
    for (Block block : order.blocks()) {
      double rise = block.toPrice() - block.fromPrice();
      if (block.use() == Block.Use.FORCED || block.use() == Block.Use.DISCHARGE) {
        mw += block.widthMw();
      } else if (rise > 1e-7) {
        changes.computeIfAbsent(block.fromPrice(), price -> new double[2])[1] +=
            block.widthMw() / rise;
        changes.computeIfAbsent(block.toPrice(), price -> new double[2])[1] -=
            block.widthMw() / rise;
      } else {
        changes.computeIfAbsent(block.fromPrice(), price -> new double[2])[0] += block.widthMw();
      }
    }
    List<Curve.Point> corners = new ArrayList<>();
    double rate = 0;
    double last = 0;
    for (Map.Entry<Double, double[]> change : changes.entrySet()) {
      double price = change.getKey();
      mw += rate * (price - last);
      corners.add(Curve.Point.of(mw, price));
      mw += change.getValue()[0];
      corners.add(Curve.Point.of(mw, price));
      rate += change.getValue()[1];
      last = price;
    }
    return corners;
  }
}
