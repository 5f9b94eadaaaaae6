package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.KronLosses;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.ValvePoints;
import org.merit.dispatch.curves.Domain;
import org.merit.dispatch.curves.Piece;

/**
 * An eigenvector of the B matrix. The quadratic part of the loss is the sum of {@code weight y^2}
 * over these, with y the outputs' position along the axis: functions of one variable, as costs are.
 */
record LossAxis(double weight, double[] direction) {
  static List<LossAxis> of(KronLosses losses) {
    int size = losses.size();
    double[][] b = new double[size][size];
    double largest = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        b[i][j] = losses.quadratic(i, j);
        largest = Math.max(largest, Math.abs(b[i][j]));
      }
    }
    List<LossAxis> axes = new ArrayList<>();
    if (largest > 0) {
      RealMatrix scaled = MatrixUtils.createRealMatrix(b).scalarMultiply(1 / largest);
      EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(scaled);
      for (int k = 0; k < size; k++) {
        if (Math.abs(eigen.getEigenvalue(k)) > 1e-13) {
          axes.add(
              new LossAxis(largest * eigen.getEigenvalue(k), eigen.getEigenvector(k).toArray()));
        }
      }
    }
    return axes;
  }

  double position(double[] outputsMw) {
    double sum = 0;
    for (int i = 0; i < direction.length; i++) {
      sum += direction[i] * outputsMw[i];
    }
    return sum;
  }

  /** Returns {@code factor (y - centre)^2} over the positions that a period's outputs can have. */
  Domain parabola(Curves curves, int period, double factor, double centre) {
    // A MW wider than need be, so that rounding cannot cut off a corner.
    double low = -1;
    double high = 1;
    for (int i = 0; i < direction.length; i++) {
      Domain range = curves.cost(period, i);
      boolean switches = curves.problem().units().get(i).commitment().isPresent();
      double from = switches ? Math.min(0, range.low()) : range.low();
      double to = switches ? Math.max(0, range.high()) : range.high();
      low += Math.min(direction[i] * from, direction[i] * to);
      high += Math.max(direction[i] * from, direction[i] * to);
    }
    Polynomial square = Polynomial.of(factor * centre * centre, -2 * factor * centre, factor);
    return Domain.of(
        List.of(
            Piece.of(
                0,
                low,
                high,
                new CostSegment(low, high, square, ValvePoints.NONE),
                factor >= 0,
                low)));
  }
}
