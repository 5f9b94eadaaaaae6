package org.merit.fuzzy.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.Term;

/** Turns the inputs into one array of degrees, with a place for every term of every input. */
final class Fuzzifier {
  private final FuzzySystem system;
  private final int[] firstTerm;
  private final DoubleUnaryOperator[] curves;
  private final double[] degrees;

  Fuzzifier(FuzzySystem system) {
    this.system = system;
    firstTerm = new int[system.inputs().size() + 1];
    List<DoubleUnaryOperator> all = new ArrayList<>();
    for (int input = 0; input < system.inputs().size(); input++) {
      for (Term term : system.inputs().get(input).terms()) {
        all.add(curve(term.shape()));
      }
      firstTerm[input + 1] = all.size();
    }
    curves = all.toArray(new DoubleUnaryOperator[0]);
    degrees = new double[curves.length];
  }

  /** The shape's membership function, in a form that does not allocate. */
  static DoubleUnaryOperator curve(Shape shape) {
    if (shape instanceof Shape.PiecewiseLinear linear) {
      return new Polyline(linear.points());
    }
    return shape::membership;
  }

  int inputCount() {
    return firstTerm.length - 1;
  }

  /** The place of a statement's degree in {@link #degrees}. */
  int placeOf(Condition.Is statement) {
    int input = system.inputIndex(statement.input());
    return firstTerm[input] + system.inputs().get(input).indexOf(statement.term());
  }

  double[] degrees() {
    return degrees;
  }

  /** Fills {@link #degrees}, or returns false if an input is NaN. */
  boolean fuzzify(double[] inputs) {
    for (int input = 0; input < inputs.length; input++) {
      double x = inputs[input];
      if (Double.isNaN(x)) {
        return false;
      }
      for (int term = firstTerm[input]; term < firstTerm[input + 1]; term++) {
        degrees[term] = curves[term].applyAsDouble(x);
      }
    }
    return true;
  }
}
