package org.merit.model.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.merit.model.cases.CasePackage.Literals;

class MatrixTest {
  @Test
  void changingItsSourceOrACopyLeavesAMatrixAlone() {
    double[] row = {1, 2};
    Matrix matrix = Matrix.of(row, new double[] {3, 4});
    row[0] = 9;
    matrix.row(0)[1] = 7;
    matrix.toArray()[0][1] = 7;
    assertArrayEquals(new double[] {1, 2}, matrix.row(0));
  }

  @Test
  void emfTurnsEvenARaggedMatrixIntoTextAndBack() {
    for (Matrix matrix :
        List.of(
            Matrix.of(), Matrix.of(new double[] {0.1, -2e-7}, new double[0], new double[] {3}))) {
      assertEquals(
          matrix,
          EcoreUtil.createFromString(
              Literals.MATRIX, EcoreUtil.convertToString(Literals.MATRIX, matrix)));
    }
  }
}
