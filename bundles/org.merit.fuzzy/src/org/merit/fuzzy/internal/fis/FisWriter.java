package org.merit.fuzzy.internal.fis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Point;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.SNorm;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.ShapeKind;
import org.merit.fuzzy.TNorm;
import org.merit.fuzzy.Term;
import org.merit.fuzzy.Variable;
import org.merit.fuzzy.internal.syntax.Portable;
import org.merit.fuzzy.internal.syntax.ShapeForm;
import org.merit.fuzzy.internal.syntax.Syntax;
import org.merit.fuzzy.internal.syntax.Words;

/** Writes a .fis file, in MATLAB's own words wherever they say the same. */
public final class FisWriter {
  private final StringBuilder text = new StringBuilder();
  private final FuzzySystem system;

  private FisWriter(FuzzySystem system) {
    this.system = system;
  }

  /** The file's text; refuses what the format cannot hold. */
  public static String text(FuzzySystem system) {
    return new FisWriter(system).write();
  }

  private String write() {
    List<String> rows = new ArrayList<>();
    int number = 0;
    for (RuleBlock block : system.ruleBlocks()) {
      for (Rule rule : block.rules()) {
        number++;
        rows.addAll(new FisRuleWriter(system, block, rule, number).rows());
      }
    }
    heading(rows.size());
    for (int i = 0; i < system.inputs().size(); i++) {
      variable("Input" + (i + 1), system.inputs().get(i));
    }
    for (int i = 0; i < system.outputs().size(); i++) {
      variable("Output" + (i + 1), system.outputs().get(i));
    }
    line("\n[Rules]");
    rows.forEach(row -> line(row));
    return text.toString();
  }

  private void heading(int rules) {
    Defuzzifier method =
        common(
            "methods", system.outputs().stream().map(each -> each.defuzzifier()), Defuzzifier.COG);
    List<RuleBlock> blocks =
        system.ruleBlocks().stream().filter(block -> !block.rules().isEmpty()).toList();
    line("[System]\nName=" + Words.quoted(system.name()));
    setting("Type", method.isWeighted() ? "sugeno" : "mamdani");
    line("Version=2.0\nNumInputs=" + system.inputs().size());
    line("NumOutputs=" + system.outputs().size() + "\nNumRules=" + rules);
    setting(
        "AndMethod",
        FisWords.AND.word(
            common("AND operators", blocks.stream().map(each -> each.and()), TNorm.MIN)));
    setting(
        "OrMethod",
        FisWords.OR.word(
            common("OR operators", blocks.stream().map(each -> each.or()), SNorm.MAX)));
    setting(
        "ImpMethod",
        FisWords.AND.word(
            method.isWeighted()
                ? TNorm.PROD
                : common(
                    "activations", blocks.stream().map(each -> each.activation()), TNorm.MIN)));
    setting(
        "AggMethod",
        FisWords.ACCUMULATION.word(
            common(
                "accumulations",
                system.outputs().stream()
                    .map(each -> Portable.accumulation(system, each, Syntax.FIS)),
                Accumulation.MAX)));
    setting("DefuzzMethod", FisWords.METHOD.word(method));
  }

  private static <T> T common(String what, Stream<T> used, T usual) {
    List<T> distinct = used.distinct().toList();
    if (distinct.size() > 1) {
      throw Portable.refusal(
          Syntax.FIS, "the different " + what + " " + distinct + " in one system");
    }
    return distinct.isEmpty() ? usual : distinct.get(0);
  }

  private void variable(String title, Variable variable) {
    line("\n[" + title + "]");
    setting("Name", variable.name());
    line("Range=[" + Words.number(variable.min()) + " " + Words.number(variable.max()) + "]");
    if (variable.clamped()) {
      line("LockRange=1");
    }
    if (variable instanceof OutputVariable output) {
      if (!Double.isNaN(output.fallback().value())) {
        line("Default=" + Words.number(output.fallback().value()));
      }
      if (output.fallback().keepsLast()) {
        line("LockPrevious=1");
      }
    }
    line("NumMFs=" + variable.terms().size());
    for (int i = 0; i < variable.terms().size(); i++) {
      Term term = variable.terms().get(i);
      line(
          "MF"
              + (i + 1)
              + "="
              + Words.quoted(term.name())
              + ":"
              + shape(named(Portable.shape(variable, term))));
    }
  }

  private static String shape(Shape shape) {
    if (shape instanceof Shape.Ramp ramp && ramp.top() < ramp.foot()) {
      return "'linzmf',[" + Words.number(ramp.top()) + " " + Words.number(ramp.foot()) + "]";
    }
    ShapeForm form = ShapeForm.of(ShapeForm.FIS, shape);
    return Words.quoted(form.keyword()) + ",[" + form.numbers(shape) + "]";
  }

  /** MATLAB has no point lists, but most are triangles, trapezoids or ramps. */
  private static Shape named(Shape shape) {
    if (!(shape instanceof Shape.Points list)) {
      return shape;
    }
    List<Point> points = withoutLevelEnds(list.points());
    double[] x = points.stream().mapToDouble(point -> point.x()).toArray();
    return switch (points.stream()
        .map(point -> Words.number(point.degree()))
        .collect(Collectors.joining(" "))) {
      case "0 1 0" -> ShapeKind.TRIANGLE.of(x);
      case "0 1 1 0" -> ShapeKind.TRAPEZOID.of(x);
      case "0 1" -> x[0] < x[1] ? new Shape.Ramp(x[0], x[1]) : shape;
      case "1 0" -> x[0] < x[1] ? new Shape.Ramp(x[1], x[0]) : shape;
      default -> shape;
    };
  }

  private static List<Point> withoutLevelEnds(List<Point> points) {
    int first = 0;
    int last = points.size() - 1;
    while (first < last && points.get(first).degree() == points.get(first + 1).degree()) {
      first++;
    }
    while (first < last && points.get(last).degree() == points.get(last - 1).degree()) {
      last--;
    }
    return points.subList(first, last + 1);
  }

  private void setting(String key, String value) {
    line(key + "=" + Words.quoted(value));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
