package org.merit.fuzzy.edit;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Inference;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Variable;

/** An output on a square grid over two inputs. It is NaN where no rule fires. */
public final class Surface {
  /** The cells along each side. */
  public static final int SIZE = 64;

  private final InputVariable across;
  private final InputVariable up;
  private final OutputVariable output;
  private final double[] values = new double[SIZE * SIZE];

  /** The other inputs are held at {@code point}. With x equal to y, there is only one axis. */
  public Surface(FuzzySystem system, int x, int y, int z, double[] point) {
    across = system.inputs().get(x);
    up = system.inputs().get(y);
    output = system.outputs().get(z);
    Inference inference = system.compile();
    double[] inputs = point.clone();
    double[] outputs = new double[system.outputs().size()];
    for (int cell = 0; cell < values.length; cell++) {
      inputs[y] = centre(up, cell % SIZE);
      inputs[x] = centre(across, cell / SIZE);
      inference.evaluate(inputs, outputs);
      values[cell] = inference.fired(z) ? outputs[z] : Double.NaN;
    }
  }

  public InputVariable across() {
    return across;
  }

  public Optional<InputVariable> up() {
    return up.equals(across) ? Optional.empty() : Optional.of(up);
  }

  public OutputVariable output() {
    return output;
  }

  /** The output in the middle of a cell, counted from the bottom left. */
  public double value(int i, int j) {
    return values[i * SIZE + j];
  }

  /** The start of the output's range, or the least value if that is less. */
  public double low() {
    return DoubleStream.of(values).filter(Double::isFinite).reduce(output.min(), Math::min);
  }

  /** The end of the output's range, or the greatest value if that is more. */
  public double high() {
    return DoubleStream.of(values).filter(Double::isFinite).reduce(output.max(), Math::max);
  }

  /** A cell's inputs and output, in words. */
  public String describe(int i, int j) {
    return across.name()
        + " = "
        + Numbers.brief(centre(across, i))
        + up().map(each -> ", " + each.name() + " = " + Numbers.brief(centre(each, j))).orElse("")
        + ": "
        + (Double.isNaN(value(i, j))
            ? "no rule fires"
            : output.name() + " = " + Numbers.brief(value(i, j)));
  }

  private static double centre(Variable variable, int cell) {
    return variable.min() + (variable.max() - variable.min()) * (cell + 0.5) / SIZE;
  }
}
