package org.merit.fuzzy;

import java.util.List;

/** The IF part of a rule. */
public sealed interface Condition {
  /** Every statement about an input in this condition, from left to right. */
  List<Is> statements();

  /** The statement that an input has a term. */
  record Is(String input, String term) implements Condition {
    @Override
    public List<Is> statements() {
      return List.of(this);
    }
  }

  /** One minus the operand's degree. */
  record Not(Condition operand) implements Condition {
    @Override
    public List<Is> statements() {
      return operand.statements();
    }
  }

  /** A hedge on a statement, which may itself be negated or hedged: "x IS very NOT low". */
  record Hedged(Hedge hedge, Condition operand) implements Condition {
    /** Refuses a hedge on AND or OR. */
    public Hedged {
      Require.that(operand.statements().size() == 1, "a hedge on several statements", "one");
    }

    @Override
    public List<Is> statements() {
      return operand.statements();
    }
  }

  /** All of the operands, by the rule block's AND. */
  record And(List<Condition> operands) implements Condition {
    /** Needs two operands or more. */
    public And {
      operands = twoOrMore(operands);
    }

    @Override
    public List<Is> statements() {
      return statementsOf(operands);
    }
  }

  /** Any of the operands, by the rule block's OR. */
  record Or(List<Condition> operands) implements Condition {
    /** Needs two operands or more. */
    public Or {
      operands = twoOrMore(operands);
    }

    @Override
    public List<Is> statements() {
      return statementsOf(operands);
    }
  }

  private static List<Condition> twoOrMore(List<Condition> operands) {
    Require.that(operands.size() >= 2, "fewer than two operands", "two or more");
    return List.copyOf(operands);
  }

  private static List<Is> statementsOf(List<Condition> operands) {
    return operands.stream().flatMap(operand -> operand.statements().stream()).toList();
  }
}
