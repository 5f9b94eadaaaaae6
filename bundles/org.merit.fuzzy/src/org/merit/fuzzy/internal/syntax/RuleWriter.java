package org.merit.fuzzy.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.Hedge;
import org.merit.fuzzy.Rule;

/**
 * Writes rules as {@link RuleReader} reads them: for FCL in capitals, for .fll in small letters.
 */
public record RuleWriter(Words words, Syntax syntax) {
  /** The rule from IF to its end. */
  public String text(Rule rule) {
    String conclusions =
        rule.conclusions().stream()
            .map(
                each ->
                    words.variable(each.output())
                        + key(" IS ")
                        + words.term(each.output(), each.term()))
            .collect(Collectors.joining(syntax == Syntax.FLL ? " and " : ", "));
    return key("IF ")
        + condition(rule.condition())
        + key(" THEN ")
        + conclusions
        + (rule.weight() == 1 ? "" : key(" WITH ") + Words.number(rule.weight()));
  }

  private String condition(Condition condition) {
    if (condition instanceof Condition.And all) {
      return chain(all.operands(), " AND ");
    }
    if (condition instanceof Condition.Or any) {
      return chain(any.operands(), " OR ");
    }
    if (condition instanceof Condition.Not not && not.statements().size() > 1) {
      return key("NOT (") + condition(not.operand()) + ")";
    }
    return words.variable(condition.statements().get(0).input())
        + key(" IS ")
        + predicate(condition);
  }

  private String chain(List<Condition> operands, String operator) {
    return operands.stream()
        .map(
            each ->
                each instanceof Condition.And || each instanceof Condition.Or
                    ? "(" + condition(each) + ")"
                    : condition(each))
        .collect(Collectors.joining(key(operator)));
  }

  private String predicate(Condition condition) {
    if (condition instanceof Condition.Not not) {
      return key("NOT ") + predicate(not.operand());
    }
    if (condition instanceof Condition.Hedged hedged) {
      return hedged.hedge().name().toLowerCase(Locale.ROOT)
          + (hedged.hedge() == Hedge.ANY ? "" : " " + predicate(hedged.operand()));
    }
    Condition.Is statement = (Condition.Is) condition;
    return words.term(statement.input(), statement.term());
  }

  private String key(String keyword) {
    return syntax == Syntax.FLL ? keyword.toLowerCase(Locale.ROOT) : keyword;
  }
}
