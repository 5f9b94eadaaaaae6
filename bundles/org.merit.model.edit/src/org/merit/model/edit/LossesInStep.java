package org.merit.model.edit;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.LossModel;
import org.merit.model.matrix.Matrix;

/**
 * Runs a command, then gives B and B0 the rows and columns of the units as they now stand. A new
 * unit gets zeros. Coefficients that did not fit the units before are left for the user to mend.
 */
final class LossesInStep extends CompoundCommand {
  private final DispatchCase model;

  LossesInStep(DispatchCase model, Command command) {
    super(0);
    this.model = model;
    append(command);
  }

  @Override
  public void execute() {
    List<GeneratingUnit> before = List.copyOf(model.getUnits());
    super.execute();
    LossModel loss = model.getLoss();
    if (loss == null || before.equals(model.getUnits())) {
      return;
    }
    Map<GeneratingUnit, Integer> positions = new IdentityHashMap<>();
    before.forEach(unit -> positions.put(unit, positions.size()));
    int[] origins =
        model.getUnits().stream().mapToInt(unit -> positions.getOrDefault(unit, -1)).toArray();
    Matrix matrix = loss.getQuadratic();
    if (matrix != null && matrix.isSquare(before.size())) {
      double[][] rows =
          Arrays.stream(origins)
              .mapToObj(
                  origin ->
                      origin < 0 ? new double[origins.length] : pick(matrix.row(origin), origins))
              .toArray(double[][]::new);
      appendAndExecute(new Assignment(loss, Literals.LOSS_MODEL__QUADRATIC, Matrix.of(rows)));
    }
    if (loss.isSetLinear() && loss.getLinear().size() == before.size()) {
      double[] linear = loss.getLinear().stream().mapToDouble(Double::doubleValue).toArray();
      appendAndExecute(
          new Assignment(
              loss,
              Literals.LOSS_MODEL__LINEAR,
              Arrays.stream(pick(linear, origins)).boxed().toList()));
    }
  }

  private static double[] pick(double[] values, int[] origins) {
    return Arrays.stream(origins).mapToDouble(origin -> origin < 0 ? 0 : values[origin]).toArray();
  }
}
