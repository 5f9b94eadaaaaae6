package org.merit.fuzzy.internal.inference;

import java.util.List;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Shape;

/** An output with the quickest defuzzification that suits it, and its fallback. */
final class CompiledOutput {
  private final Defuzzification defuzzification;
  private final boolean keepsLast;
  private double fallback;
  private boolean fired;

  CompiledOutput(OutputVariable output, List<Consequent> consequents) {
    defuzzification = choose(output, consequents);
    keepsLast = output.fallback().keepsLast();
    fallback = output.fallback().value();
  }

  double evaluate(double[] levels) {
    double value = defuzzification.crisp(levels);
    fired = !Double.isNaN(value);
    if (fired && keepsLast) {
      fallback = value;
    }
    return fired ? value : fallback;
  }

  boolean fired() {
    return fired;
  }

  private static Defuzzification choose(OutputVariable output, List<Consequent> consequents) {
    if (consequents.stream().allMatch(each -> each.shape() instanceof Shape.Singleton)) {
      return measure(output, new SingletonOutline(output, consequents));
    }
    if (!ExactOutline.suits(output, consequents)) {
      return measure(output, new SampledOutline(output, consequents));
    }
    if (LayeredCentroid.suits(output, consequents)) {
      return new LayeredCentroid(output, consequents);
    }
    return measure(output, new ExactOutline(output, consequents));
  }

  private static Defuzzification measure(OutputVariable output, Outline outline) {
    return switch (output.defuzzifier()) {
      case COG, COGS -> new Centroid(outline, output.defuzzifier() == Defuzzifier.COGS);
      case COA -> new Bisector(outline);
      case LM, RM, MM -> new Maxima(outline, output.defuzzifier());
    };
  }
}
