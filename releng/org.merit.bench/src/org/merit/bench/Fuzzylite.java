package org.merit.bench;

import com.fuzzylite.Engine;
import com.fuzzylite.FuzzyLite;
import com.fuzzylite.defuzzifier.Centroid;
import com.fuzzylite.imex.FllImporter;
import com.fuzzylite.term.Discrete;
import com.fuzzylite.term.Ramp;
import com.fuzzylite.term.Term;
import com.fuzzylite.term.Triangle;
import com.fuzzylite.variable.Variable;
import java.util.logging.LogManager;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.io.FuzzyFiles;

/** A controller of one output in jfuzzylite, which samples the centroid. */
final class Fuzzylite {
  private final Engine engine;

  Fuzzylite(FuzzySystem system, int samples) {
    // Loading the library turns on the whole JVM's finest logging.
    FuzzyLite.setDebugging(false);
    FuzzyLite.setLogging(false);
    LogManager.getLogManager().reset();
    engine = new FllImporter().fromString(FuzzyFiles.text(system, "controller.fll"));
    for (Variable variable : engine.variables()) {
      variable.getTerms().replaceAll(Fuzzylite::quickest);
    }
    engine.getRuleBlocks().forEach(block -> block.reloadRules(engine));
    engine.getOutputVariable(0).setDefuzzifier(new Centroid(samples));
  }

  double evaluate(double[] inputs) {
    for (int i = 0; i < inputs.length; i++) {
      engine.getInputVariable(i).setValue(inputs[i]);
    }
    engine.process();
    return engine.getOutputVariable(0).getValue();
  }

  /** The paper's terms are ramps and triangles, which it evaluates faster than lists of points. */
  private static Term quickest(Term term) {
    Discrete points = (Discrete) term;
    double first = points.get(0).getX();
    double second = points.get(1).getX();
    if (points.size() == 3) {
      return new Triangle(term.getName(), first, second, points.get(2).getX());
    }
    return points.get(0).getY() == 0
        ? new Ramp(term.getName(), first, second)
        : new Ramp(term.getName(), second, first);
  }
}
