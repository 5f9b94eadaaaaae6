package org.merit.fuzzy.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.merit.fuzzy.Conclusion;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.Term;

/** A cell for each combination of terms: half of the inputs run down, and the others across. */
public final class RuleMatrix {
  private static final int MOST_SEARCHED = 2000;

  private final FuzzySystem system;
  private final List<Rule> rules;
  private final List<InputVariable> down;
  private final List<InputVariable> across;

  /** Inputs without terms are left out. */
  public RuleMatrix(FuzzySystem system) {
    this.system = system;
    rules = system.rules();
    List<InputVariable> inputs =
        system.inputs().stream().filter(input -> !input.terms().isEmpty()).toList();
    down = inputs.subList(0, inputs.size() / 2);
    across = inputs.subList(inputs.size() / 2, inputs.size());
  }

  /** How many neighbouring rows or columns share their term of an axis's input. */
  public static int span(List<InputVariable> axis, int level) {
    return (int)
        axis.stream()
            .skip(level + 1L)
            .mapToDouble(input -> input.terms().size())
            .reduce(1, (a, b) -> a * b);
  }

  /** The term that an axis's input has in a row or column. */
  public static String term(List<InputVariable> axis, int level, int index) {
    List<Term> terms = axis.get(level).terms();
    return terms.get(index / span(axis, level) % terms.size()).name();
  }

  public FuzzySystem system() {
    return system;
  }

  public List<InputVariable> down() {
    return down;
  }

  public List<InputVariable> across() {
    return across;
  }

  public int rows() {
    return span(down, -1);
  }

  public int columns() {
    return span(across, -1);
  }

  /** The terms of an output that the rules covering a cell conclude. */
  public List<String> conclusions(int row, int column, String output) {
    return covering(row, column).stream()
        .flatMap(k -> rules.get(k).conclusions().stream())
        .filter(each -> each.output().equals(output))
        .map(each -> each.term())
        .distinct()
        .toList();
  }

  /** The system in which a cell concludes a term. Refused if a wider rule says otherwise. */
  public FuzzySystem conclude(int row, int column, String output, String term) {
    if (conclusions(row, column, output).equals(List.of(term))) {
      return system;
    }
    List<Integer> own =
        own(
            row,
            column,
            rule -> rule.conclusions().stream().anyMatch(each -> each.output().equals(output)));
    if (own.isEmpty()) {
      return RuleEdits.append(
          system, new Rule(condition(row, column), List.of(new Conclusion(output, term)), 1));
    }
    FuzzySystem edited = system;
    for (int k : own) {
      edited =
          RuleEdits.replace(
              edited, k, RuleEdits.concluding(rules.get(k), output, Optional.of(term)));
    }
    return edited;
  }

  /** The system without a cell's rules. Refused if a wider rule covers the cell. */
  public FuzzySystem clear(int row, int column) {
    return RuleEdits.remove(system, own(row, column, rule -> true));
  }

  /** The condition of the first cell that no rule covers. */
  Optional<Condition> firstGap() {
    return cells()
        .filter(k -> covering(k / columns(), k % columns()).isEmpty())
        .boxed()
        .findFirst()
        .flatMap(k -> Conditions.join(statements(k / columns(), k % columns()), true));
  }

  /** The cells counted row by row; in a huge matrix, only the first. */
  IntStream cells() {
    return IntStream.range(0, (int) Math.min(MOST_SEARCHED, (long) rows() * columns()));
  }

  List<Condition> statements(int row, int column) {
    List<Condition> statements = new ArrayList<>();
    IntStream.range(0, down.size())
        .forEach(k -> statements.add(new Condition.Is(down.get(k).name(), term(down, k, row))));
    IntStream.range(0, across.size())
        .forEach(
            k -> statements.add(new Condition.Is(across.get(k).name(), term(across, k, column))));
    return statements;
  }

  private Condition condition(int row, int column) {
    return Conditions.join(statements(row, column), true)
        .orElseThrow(() -> new IllegalArgumentException("a rule needs an input with terms"));
  }

  private List<Integer> covering(int row, int column) {
    List<Condition> truths = statements(row, column);
    return IntStream.range(0, rules.size())
        .filter(k -> Conditions.holds(rules.get(k).condition(), truths))
        .boxed()
        .toList();
  }

  private List<Integer> own(int row, int column, Predicate<Rule> inTheWay) {
    String key = Conditions.key(condition(row, column));
    List<Integer> own = new ArrayList<>();
    for (int k : covering(row, column)) {
      if (Conditions.key(rules.get(k).condition()).equals(key)) {
        own.add(k);
      } else if (inTheWay.test(rules.get(k))) {
        throw new IllegalArgumentException(
            "rule " + (k + 1) + " is not about this cell alone. Change it in the table");
      }
    }
    return own;
  }
}
