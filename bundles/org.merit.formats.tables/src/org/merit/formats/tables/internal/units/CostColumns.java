package org.merit.formats.tables.internal.units;

import java.util.List;
import java.util.OptionalDouble;
import org.merit.formats.InputException;
import org.merit.formats.tables.internal.cells.Pairs;
import org.merit.formats.tables.internal.columns.HeatRateCurve;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.model.cases.CostPoint;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.OutputRange;

/**
 * Gives a unit or a fuel its cost, from coefficients, an equation, or heat times the price of fuel.
 */
public record CostColumns(ColumnValues values, HeatRateCurve curve, FuelPrices prices) {
  /** A heat rate over this is not in MMBtu/MWh: it would be an efficiency of under 4 %. */
  private static final double HIGHEST_HEAT_RATE = 100;

  private static final List<ColumnKey> TERMS =
      List.of(ColumnKey.C0, ColumnKey.C1, ColumnKey.C2, ColumnKey.C3, ColumnKey.E);

  public void apply(OutputRange range, int row) throws InputException {
    for (ColumnKey key : TERMS) {
      double price = values.measure(key).isHeat() ? price(key, row) : 1;
      values.number(key, row).ifPresent(value -> range.eSet(key.attribute(), value * price));
    }
    values.number(ColumnKey.F, row).ifPresent(range::setValveFrequency);
    equation(range, ColumnKey.COST_EQUATION, row);
    equation(range, ColumnKey.HEAT_EQUATION, row);
    heatRate(range, row);
    OptionalDouble vom = values.number(ColumnKey.VOM, row);
    if (range instanceof GeneratingUnit unit) {
      points(unit, row, vom.orElse(0));
    }
    List<CostPoint> points = range instanceof GeneratingUnit unit ? unit.getPoints() : List.of();
    values
        .number(ColumnKey.COST_FACTOR, row)
        .ifPresent(
            factor -> {
              TERMS.stream()
                  .map(ColumnKey::attribute)
                  .filter(range::eIsSet)
                  .forEach(term -> range.eSet(term, (Double) range.eGet(term) * factor));
              points.forEach(point -> point.setCost(point.getCost() * factor));
            });
    if (points.isEmpty()) {
      vom.ifPresent(cost -> range.setLinear(range.getLinear() + cost));
    }
  }

  private void equation(OutputRange range, ColumnKey key, int row) throws InputException {
    if (values.cell(key, row).isPresent()) {
      double[] terms =
          Equation.parse(values.text(key, row))
              .orElseThrow(
                  () ->
                      values.error(
                          key,
                          row,
                          "is not a polynomial up to P^3 with decimal points. Write it as 225+8.4P+0.0025P^2."));
      double price = key == ColumnKey.HEAT_EQUATION ? price(key, row) : 1;
      range.setLinear(0);
      for (int order = 0; order < terms.length; order++) {
        if (terms[order] != 0) {
          range.eSet(ColumnKey.COEFFICIENTS.get(order).attribute(), terms[order] * price);
        }
      }
    }
  }

  private void heatRate(OutputRange range, int row) throws InputException {
    OptionalDouble rate = values.number(ColumnKey.HEAT_RATE, row);
    if (rate.isPresent()) {
      if (rate.getAsDouble() > HIGHEST_HEAT_RATE) {
        throw values.error(
            ColumnKey.HEAT_RATE,
            row,
            "is too high for MMBtu/MWh. If it is in Btu/kWh, head the column \"heat_rate (Btu/kWh)\".");
      }
      range.setLinear(
          rate.getAsDouble() == 0 ? 0 : rate.getAsDouble() * price(ColumnKey.HEAT_RATE, row));
    }
  }

  private void points(GeneratingUnit unit, int row, double vom) throws InputException {
    List<Double> pairs = values.pairs(ColumnKey.POINTS, row);
    for (int i = 0; i < pairs.size(); i += 2) {
      unit.getPoints()
          .add(
              Pairs.point(
                  pairs.get(i),
                  vom == 0 ? pairs.get(i + 1) : pairs.get(i + 1) + vom * pairs.get(i)));
    }
    if (!curve.columns().isEmpty()) {
      double price = price(ColumnKey.PMAX, row);
      if (price == 0 || unit.getPmax() == 0) {
        unit.setLinear(0);
      } else {
        curve.apply(unit, row, values.numerals(), price, vom);
      }
    }
  }

  /** The price of a unit's fuel, in $/MMBtu. */
  double price(ColumnKey needing, int row) throws InputException {
    OptionalDouble own = values.number(ColumnKey.FUEL_PRICE, row);
    if (own.isPresent()) {
      return own.getAsDouble();
    }
    if (values.cell(ColumnKey.FUEL, row).isEmpty()) {
      throw values.error(
          needing,
          row,
          "belongs to a unit whose cost is given as heat, but it has no fuel price. Add a column fuel_price. Or add a column fuel, and give --fuel-prices FILE.");
    }
    return prices
        .of(values.text(ColumnKey.FUEL, row))
        .orElseThrow(
            () ->
                values.error(
                    ColumnKey.FUEL, row, "has no price. Add it to the table of fuel prices."));
  }
}
