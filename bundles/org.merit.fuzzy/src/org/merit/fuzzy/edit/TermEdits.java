package org.merit.fuzzy.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.ShapeKind;
import org.merit.fuzzy.Term;
import org.merit.fuzzy.Variable;

/** Adds, renames, reshapes and removes the terms of a variable. The rules follow. */
public final class TermEdits {
  private TermEdits() {}

  /** Appends a term in the middle of the range. */
  public static FuzzySystem add(FuzzySystem system, String variable) {
    Variable old = VariableEdits.find(system, variable);
    boolean crisp =
        old instanceof OutputVariable output
            && (output.defuzzifier().isWeighted()
                || old.terms().stream().anyMatch(term -> Shapes.isCrisp(term.shape())));
    double quarter = (old.max() - old.min()) / 4;
    Shape shape =
        Shapes.between(
            crisp ? ShapeKind.SINGLETON : ShapeKind.TRIANGLE,
            old.min() + quarter,
            old.max() - quarter,
            0);
    Term term =
        new Term(
            VariableEdits.unused("term", old.terms().stream().map(each -> each.name()).toList()),
            shape);
    return edit(
        system, variable, terms -> Stream.concat(terms, Stream.of(term)), system.ruleBlocks());
  }

  /** Renames a term, also in the rules. */
  public static FuzzySystem rename(FuzzySystem system, String variable, String from, String to) {
    Condition.Is old = new Condition.Is(variable, from);
    return edit(
        system,
        variable,
        terms -> terms.map(each -> each.name().equals(from) ? new Term(to, each.shape()) : each),
        RuleEdits.following(
            system,
            false,
            each -> Optional.of(each.equals(old) ? new Condition.Is(variable, to) : each)));
  }

  /** Gives a term another shape. */
  public static FuzzySystem reshape(FuzzySystem system, String variable, String term, Shape shape) {
    return edit(
        system,
        variable,
        terms -> terms.map(each -> each.name().equals(term) ? new Term(term, shape) : each),
        system.ruleBlocks());
  }

  /**
   * Removes a term, and the rules that depend on it. A rule with an OR keeps its other branches.
   */
  public static FuzzySystem remove(FuzzySystem system, String variable, String term) {
    Condition.Is old = new Condition.Is(variable, term);
    return edit(
        system,
        variable,
        terms -> terms.filter(each -> !each.name().equals(term)),
        RuleEdits.following(
            system, true, each -> each.equals(old) ? Optional.empty() : Optional.of(each)));
  }

  private static FuzzySystem edit(
      FuzzySystem system, String name, UnaryOperator<Stream<Term>> change, List<RuleBlock> blocks) {
    Variable old = VariableEdits.find(system, name);
    return VariableEdits.replace(
        system,
        name,
        VariableEdits.copy(
            old, name, old.min(), old.max(), change.apply(old.terms().stream()).toList()),
        blocks);
  }
}
