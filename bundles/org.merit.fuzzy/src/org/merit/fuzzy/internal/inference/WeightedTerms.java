package org.merit.fuzzy.internal.inference;

import java.util.List;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.OutputVariable;

/** Takagi-Sugeno's output: the terms' values at the inputs, weighted by their rules' strengths. */
final class WeightedTerms implements Defuzzification {
  private final boolean averages;
  private final double[] inputs;
  private final int[] places;
  private final double[][] polynomials;

  /** Reads {@code inputs} afresh at every evaluation. */
  WeightedTerms(OutputVariable output, List<Consequent> consequents, double[] inputs) {
    averages = output.defuzzifier() == Defuzzifier.COGS;
    this.inputs = inputs;
    places = consequents.stream().mapToInt(each -> each.place()).toArray();
    polynomials = new double[places.length][];
    for (int i = 0; i < places.length; i++) {
      polynomials[i] = consequents.get(i).shape().parameters();
    }
  }

  /** The value of a linear term's or a singleton's parameters. */
  static double value(double[] polynomial, double[] inputs) {
    double sum = polynomial[polynomial.length - 1];
    for (int i = 0; i < polynomial.length - 1; i++) {
      sum += polynomial[i] * inputs[i];
    }
    return sum;
  }

  @Override
  public double crisp(double[] levels) {
    double weight = 0;
    double sum = 0;
    for (int i = 0; i < places.length; i++) {
      double level = levels[places[i]];
      if (level > 0) {
        weight += level;
        sum += level * value(polynomials[i], inputs);
      }
    }
    if (weight == 0) {
      return Double.NaN;
    }
    return averages ? sum / weight : sum;
  }
}
