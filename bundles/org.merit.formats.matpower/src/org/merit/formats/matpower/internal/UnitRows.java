package org.merit.formats.matpower.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.model.cases.CostPoint;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.matrix.TimeSeries;

/** A unit's rows of gen and gencost, as the unit is in the first period. */
final class UnitRows {
  private static final int GEN_COLUMNS = 21;
  private static final int VG = 6;
  private static final int MBASE = 7;

  private UnitRows() {}

  /** MATPOWER has one ramp rate for both directions. */
  static boolean hasOneRamp(GeneratingUnit unit) {
    return unit.isSetRampUp()
        && unit.isSetRampDown()
        && unit.getRampUp() == unit.getRampDown()
        && unit.getRampUp() > 0;
  }

  static double[] gen(GeneratingUnit unit, double bus, double baseMva) {
    double[] row = new double[GEN_COLUMNS];
    double pmin = Math.max(unit.getPmin(), first(unit.getRequired(), unit.getPmin()));
    double pmax = Math.min(unit.getPmax(), first(unit.getAvailable(), unit.getPmax()));
    // A unit that may be off is off where too little is available.
    boolean runs = unit.isInService() && (unit.getCommitment() == null || pmin <= pmax);
    row[MatrixField.GEN_BUS - 1] = bus;
    row[MatrixField.PG - 1] = unit.getPreviousOutput();
    row[VG - 1] = 1;
    row[MBASE - 1] = baseMva;
    row[MatrixField.GEN_STATUS - 1] = runs ? 1 : 0;
    row[MatrixField.PMAX - 1] = runs ? pmax : unit.getPmax();
    row[MatrixField.PMIN - 1] = runs ? pmin : unit.getPmin();
    row[MatrixField.RAMP_30 - 1] = hasOneRamp(unit) ? unit.getRampUp() / 2 : 0;
    return row;
  }

  /** The rows of all units, padded with zeros to one length. */
  static List<double[]> costs(List<GeneratingUnit> units) {
    List<double[]> rows = units.stream().map(UnitRows::cost).toList();
    int width = rows.stream().mapToInt(row -> row.length).max().orElse(0);
    return rows.stream().map(row -> Arrays.copyOf(row, width)).toList();
  }

  private static double[] cost(GeneratingUnit unit) {
    double adder = first(unit.getCostAdder(), 0);
    double start = GeneratorStarts.startCost(unit);
    double stop = GeneratorStarts.stopCost(unit);
    DoubleStream.Builder row = DoubleStream.builder();
    if (unit.getPoints().isEmpty()) {
      row.add(GeneratorCosts.POLYNOMIAL).add(start).add(stop);
      if (unit.getCubic() == 0) {
        row.add(3);
      } else {
        row.add(4).add(unit.getCubic());
      }
      row.add(unit.getQuadratic()).add(unit.getLinear() + adder).add(unit.getConstant());
    } else {
      row.add(GeneratorCosts.PIECEWISE_LINEAR).add(start).add(stop).add(unit.getPoints().size());
      for (CostPoint point : unit.getPoints()) {
        row.add(point.getOutput()).add(point.getCost() + adder * point.getOutput());
      }
    }
    return row.build().toArray();
  }

  static double first(@Nullable TimeSeries series, double absent) {
    return series == null ? absent : series.at(0);
  }
}
