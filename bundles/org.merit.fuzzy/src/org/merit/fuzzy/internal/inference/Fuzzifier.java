package org.merit.fuzzy.internal.inference;

import java.util.function.DoubleUnaryOperator;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Shape;

/** Turns the inputs into one array of degrees, with a place for every term of every input. */
final class Fuzzifier {
  private final FuzzySystem system;
  private final CompiledInput[] inputs;
  private final double[] degrees;
  private final double[] values;
  private final int[] regions;

  Fuzzifier(FuzzySystem system) {
    this.system = system;
    inputs = new CompiledInput[system.inputs().size()];
    values = new double[inputs.length];
    regions = new int[inputs.length];
    int places = 0;
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = new CompiledInput(system.inputs().get(i), places);
      places += system.inputs().get(i).terms().size();
    }
    degrees = new double[places];
  }

  /** The shape's membership function, in a form that does not allocate. */
  static DoubleUnaryOperator curve(Shape shape) {
    if (shape instanceof Shape.PiecewiseLinear linear) {
      return new Polyline(linear.points());
    }
    return shape::membership;
  }

  int inputCount() {
    return inputs.length;
  }

  /** The place of a statement's degree in {@link #degrees}. */
  int placeOf(Condition.Is statement) {
    int input = system.inputIndex(statement.input());
    return inputs[input].firstPlace() + system.inputs().get(input).indexOf(statement.term());
  }

  double[] degrees() {
    return degrees;
  }

  CompiledInput input(int index) {
    return inputs[index];
  }

  /** The {@linkplain CompiledInput#regionCount region} of each input, as last fuzzified. */
  int[] regions() {
    return regions;
  }

  /** The inputs as last fuzzified, after clamping. */
  double[] values() {
    return values;
  }

  /** Fills {@link #degrees}, or returns false if a value is NaN. */
  boolean fuzzify(double[] given) {
    for (int i = 0; i < inputs.length; i++) {
      if (Double.isNaN(given[i])) {
        return false;
      }
      values[i] = inputs[i].admit(given[i]);
      regions[i] = inputs[i].fuzzify(values[i], degrees);
    }
    return true;
  }
}
