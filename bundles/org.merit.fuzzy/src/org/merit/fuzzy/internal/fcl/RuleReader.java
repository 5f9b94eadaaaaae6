package org.merit.fuzzy.internal.fcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.merit.fuzzy.Conclusion;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.io.FuzzyFormatException;

/** Reads one rule. NOT binds tightest, then AND, then OR. */
final class RuleReader {
  private static final int DEEPEST = 50;
  private static final Set<String> HEDGES =
      Set.of("ANY", "EXTREMELY", "SELDOM", "SOMEWHAT", "VERY");

  private final Tokens tokens;
  private final Declarations inputs;
  private final Declarations outputs;

  RuleReader(Tokens tokens, Declarations inputs, Declarations outputs) {
    this.tokens = tokens;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  /** Reads what follows the word RULE. */
  Rule read() throws FuzzyFormatException {
    Token label = tokens.next();
    if (label.is("IF") || label.kind() != Token.Kind.NUMBER && label.kind() != Token.Kind.WORD) {
      throw tokens.unexpected(label, "the rule's number");
    }
    tokens.expect(":");
    tokens.expect("IF");
    Condition condition = disjunction(0);
    if (!tokens.accept("THEN")) {
      throw tokens.unexpected(tokens.peek(), "AND, OR or THEN");
    }
    List<Conclusion> conclusions = new ArrayList<>();
    do {
      VariableBlock output = subject(outputs);
      conclusions.add(new Conclusion(output.name(), term(output)));
    } while (tokens.accept(",") || tokens.accept("AND"));
    Token end = tokens.peek();
    double weight = weight();
    tokens.accept(";");
    return tokens.build(end, () -> new Rule(condition, conclusions, weight));
  }

  private double weight() throws FuzzyFormatException {
    if (!tokens.accept("WITH")) {
      return 1;
    }
    double weight = tokens.number("a weight from 0 to 1");
    if (tokens.peek().is(",") || tokens.peek().is("AND")) {
      throw tokens.error(
          tokens.peek(),
          "a conclusion after WITH",
          "one weight at the rule's end; write a rule for each weight");
    }
    return weight;
  }

  private Condition disjunction(int depth) throws FuzzyFormatException {
    List<Condition> operands = new ArrayList<>();
    do {
      operands.add(conjunction(depth));
    } while (tokens.accept("OR"));
    return operands.size() == 1 ? operands.get(0) : new Condition.Or(operands);
  }

  private Condition conjunction(int depth) throws FuzzyFormatException {
    List<Condition> operands = new ArrayList<>();
    do {
      operands.add(operand(depth));
    } while (tokens.accept("AND"));
    return operands.size() == 1 ? operands.get(0) : new Condition.And(operands);
  }

  private Condition operand(int depth) throws FuzzyFormatException {
    if (depth > DEEPEST) {
      throw tokens.error(
          tokens.peek(), "a condition nested too deeply", "at most " + DEEPEST + " levels");
    }
    if (tokens.accept("NOT")) {
      return new Condition.Not(operand(depth + 1));
    }
    if (tokens.accept("(")) {
      Condition inner = disjunction(depth + 1);
      tokens.expect(")");
      return inner;
    }
    VariableBlock input = subject(inputs);
    boolean negated = tokens.accept("NOT");
    Condition statement = new Condition.Is(input.name(), term(input));
    return negated ? new Condition.Not(statement) : statement;
  }

  private VariableBlock subject(Declarations variables) throws FuzzyFormatException {
    Token name = tokens.next();
    VariableBlock variable = variables.find(name);
    variable.requireBlock(name);
    tokens.expect("IS");
    return variable;
  }

  private String term(VariableBlock variable) throws FuzzyFormatException {
    Token word = tokens.next();
    String expected = "a term of '" + variable.name() + "'";
    if (HEDGES.contains(word.keyword())
        && variable.termNames().stream().noneMatch(name -> word.is(name))) {
      throw tokens.error(word, "the unsupported hedge " + word.quoted(), expected);
    }
    return tokens.resolve(word, variable.termNames(), expected);
  }
}
