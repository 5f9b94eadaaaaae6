package org.merit.fuzzy.internal.fll;

import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.Term;
import org.merit.fuzzy.Variable;
import org.merit.fuzzy.internal.syntax.Portable;
import org.merit.fuzzy.internal.syntax.RuleWriter;
import org.merit.fuzzy.internal.syntax.ShapeForm;
import org.merit.fuzzy.internal.syntax.Syntax;
import org.merit.fuzzy.internal.syntax.Words;

/** Writes a .fll file. */
public final class FllWriter {
  /** As fine as the engine's own sampling, so that tools which always sample agree with it. */
  private static final int RESOLUTION = 2000;

  private final StringBuilder text = new StringBuilder();
  private final FuzzySystem system;
  private final Words words;
  private int rules;

  private FllWriter(FuzzySystem system) {
    this.system = system;
    words = Words.identifiers(system);
  }

  /** The file's text; refuses what the format cannot hold. */
  public static String text(FuzzySystem system) {
    FllWriter writer = new FllWriter(system);
    writer.line("Engine", Words.identifier(system.name()));
    system.inputs().forEach(input -> writer.variable(input));
    system.outputs().forEach(output -> writer.variable(output));
    system.ruleBlocks().forEach(block -> writer.block(block));
    return writer.text.toString();
  }

  private void variable(Variable variable) {
    line(
        variable instanceof InputVariable ? "InputVariable" : "OutputVariable",
        words.variable(variable.name()));
    line("  enabled", true);
    line("  range", Words.number(variable.min()) + " " + Words.number(variable.max()));
    line("  lock-range", variable.clamped());
    if (variable instanceof OutputVariable output) {
      Accumulation accumulation = Portable.accumulation(system, output, Syntax.FLL);
      boolean weighted = output.defuzzifier().isWeighted();
      line("  aggregation", weighted ? "none" : FllWords.ACCUMULATION.word(accumulation));
      line(
          "  defuzzifier",
          FllWords.METHOD.word(output.defuzzifier())
              + " "
              + (weighted ? "TakagiSugeno" : RESOLUTION));
      line("  default", Words.number(output.fallback().value()));
      line("  lock-previous", output.fallback().keepsLast());
    }
    for (Term term : variable.terms()) {
      Shape shape = Portable.shape(variable, term);
      ShapeForm form = ShapeForm.of(ShapeForm.FLL, shape);
      line(
          "  term",
          words.term(variable.name(), term.name())
              + " "
              + form.keyword()
              + " "
              + form.numbers(shape));
    }
  }

  private void block(RuleBlock block) {
    line("RuleBlock", Words.identifier(block.name()));
    line("  enabled", true);
    line("  conjunction", FllWords.AND.word(block.and()));
    line("  disjunction", FllWords.OR.word(block.or()));
    line("  implication", FllWords.AND.word(block.activation()));
    line("  activation", "General");
    RuleWriter writer = new RuleWriter(words, Syntax.FLL);
    for (Rule rule : block.rules()) {
      rules++;
      line(
          "  rule",
          writer.text(
              new Rule(
                  Portable.condition(rule, rules, block, Syntax.FLL),
                  rule.conclusions(),
                  rule.weight())));
    }
  }

  private void line(String key, Object value) {
    text.append((key + ": " + value).stripTrailing()).append('\n');
  }
}
