package org.merit.fuzzy.internal.fis;

import java.util.ArrayList;
import java.util.List;
import org.merit.fuzzy.Conclusion;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.Hedge;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.Variable;
import org.merit.fuzzy.internal.syntax.Token;
import org.merit.fuzzy.internal.syntax.Tokens;
import org.merit.fuzzy.io.FuzzyFormatException;

/**
 * Reads a rule such as "1 -2 0, 3 (0.5) : 1": terms by number, the weight, and 1 for AND or 2 for
 * OR.
 */
record FisRuleReader(Tokens tokens, List<InputVariable> inputs, List<OutputVariable> outputs) {
  Rule read() throws FuzzyFormatException {
    Token start = tokens.peek();
    List<Condition> statements = new ArrayList<>();
    for (InputVariable input : inputs) {
      readStatement(input, statements);
    }
    tokens.accept(",");
    List<Conclusion> conclusions = new ArrayList<>();
    for (OutputVariable output : outputs) {
      readConclusion(output, conclusions);
    }
    tokens.expect("(");
    double weight = tokens.number("a weight from 0 to 1");
    tokens.expect(")");
    tokens.expect(":");
    Token at = tokens.peek();
    double connective = tokens.number("1 for AND or 2 for OR");
    if (connective != 1 && connective != 2) {
      throw tokens.unexpected(at, "1 for AND or 2 for OR");
    }
    if (statements.isEmpty()) {
      throw tokens.error(start, "a rule without a condition", "a term of at least one input");
    }
    return tokens.build(
        start, () -> new Rule(joined(statements, connective == 1), conclusions, weight));
  }

  private static Condition joined(List<Condition> statements, boolean all) {
    if (statements.size() == 1) {
      return statements.get(0);
    }
    return all ? new Condition.And(statements) : new Condition.Or(statements);
  }

  private void readStatement(InputVariable input, List<Condition> statements)
      throws FuzzyFormatException {
    Token at = tokens.peek();
    double code = code(input);
    if (code == 0) {
      return;
    }
    int term = (int) Math.abs(code);
    int hundredths = (int) Math.round((Math.abs(code) - term) * 100);
    boolean whole = Math.abs(Math.abs(code) - term - hundredths / 100.0) < 1e-9;
    if (!whole || !FisWords.HEDGES.containsKey(hundredths) || term == 0 && hundredths != 99) {
      throw tokens.error(
          at,
          "the unsupported hedge in " + at.quoted(),
          "a term's number, alone or with .01, .05, .2, .3, .4 or .99");
    }
    Condition statement =
        new Condition.Is(input.name(), input.terms().get(Math.max(0, term - 1)).name());
    for (Hedge hedge : FisWords.HEDGES.getOrDefault(hundredths, List.of())) {
      statement = new Condition.Hedged(hedge, statement);
    }
    statements.add(code < 0 ? new Condition.Not(statement) : statement);
  }

  private void readConclusion(OutputVariable output, List<Conclusion> conclusions)
      throws FuzzyFormatException {
    Token at = tokens.peek();
    double code = code(output);
    if (code < 0 || code != Math.rint(code)) {
      throw tokens.error(
          at,
          "the unsupported NOT or hedge " + at.quoted() + " in a conclusion",
          "a term's number");
    }
    if (code > 0) {
      conclusions.add(new Conclusion(output.name(), output.terms().get((int) code - 1).name()));
    }
  }

  private double code(Variable variable) throws FuzzyFormatException {
    Token at = tokens.peek();
    int count = variable.terms().size();
    String expected =
        "the number of a term of '" + variable.name() + "', up to " + count + ", or 0 for none";
    double code = tokens.numberBeforeComma(expected);
    if (code != 0 && (count == 0 || !(Math.abs(code) < count + 1))) {
      throw tokens.unexpected(at, expected);
    }
    return code;
  }
}
