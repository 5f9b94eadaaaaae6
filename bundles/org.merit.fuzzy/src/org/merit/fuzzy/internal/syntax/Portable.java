package org.merit.fuzzy.internal.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.Term;
import org.merit.fuzzy.Variable;

/** Restates exactly, or refuses, what neither .fis nor .fll can say as the model does. */
public final class Portable {
  private Portable() {}

  /** The refusal of something that only FCL holds. */
  public static IllegalArgumentException refusal(Syntax format, String what) {
    return new IllegalArgumentException(
        "A ."
            + format.name().toLowerCase(Locale.ROOT)
            + " file cannot hold "
            + what
            + ". Save the system as .fcl, which can.");
  }

  /** A term's shape; an input's singleton becomes a triangle without width. */
  public static Shape shape(Variable variable, Term term) {
    return variable instanceof InputVariable && term.shape() instanceof Shape.Singleton at
        ? new Shape.Triangle(at.value(), at.value(), at.value())
        : term.shape();
  }

  /** The accumulation to write for an output. */
  public static Accumulation accumulation(
      FuzzySystem system, OutputVariable output, Syntax format) {
    Accumulation stated =
        output.accumulation() == Accumulation.NSUM ? Accumulation.SUM : output.accumulation();
    if (!output.defuzzifier().isWeighted()) {
      if (output.terms().stream().anyMatch(term -> term.shape() instanceof Shape.Singleton)) {
        throw refusal(
            format,
            "the method " + output.defuzzifier() + " on the singletons of '" + output.name() + "'");
      }
      return stated;
    }
    if (stated != Accumulation.SUM && sharesSingleton(system, output)) {
      throw refusal(
          format,
          "ACCU "
              + stated
              + " for '"
              + output.name()
              + "', where several rules conclude one singleton: it would add them up");
    }
    return Accumulation.SUM;
  }

  private static boolean sharesSingleton(FuzzySystem system, OutputVariable output) {
    List<Double> positions =
        system.rules().stream()
            .flatMap(rule -> rule.conclusions().stream())
            .filter(each -> each.output().equals(output.name()))
            .map(each -> output.terms().get(output.indexOf(each.term())).shape().from() + 0.0)
            .toList();
    return new HashSet<>(positions).size() < positions.size();
  }

  /** A rule's condition with NOT moved onto single statements by De Morgan's law. */
  public static Condition condition(Rule rule, int number, RuleBlock block, Syntax format) {
    return inwards(
        rule.condition(),
        false,
        () -> {
          if (block.and().dual() != block.or()) {
            throw refusal(
                format,
                "NOT before brackets in rule "
                    + number
                    + ", with AND "
                    + block.and()
                    + " and OR "
                    + block.or());
          }
        });
  }

  private static Condition inwards(Condition condition, boolean negated, Runnable requireDuals) {
    if (condition.statements().size() == 1) {
      return negated ? new Condition.Not(condition) : condition;
    }
    if (condition instanceof Condition.Not not) {
      return inwards(not.operand(), !negated, requireDuals);
    }
    if (negated) {
      requireDuals.run();
    }
    List<Condition> operands =
        operands(condition).stream().map(each -> inwards(each, negated, requireDuals)).toList();
    return condition instanceof Condition.And == negated
        ? new Condition.Or(operands)
        : new Condition.And(operands);
  }

  /** The operands of AND or OR; none for any other condition. */
  public static List<Condition> operands(Condition condition) {
    if (condition instanceof Condition.And all) {
      return all.operands();
    }
    return condition instanceof Condition.Or any ? any.operands() : List.of();
  }
}
