package org.merit.fuzzy.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merit.fuzzy.Conclusion;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.Hedge;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.Variable;
import org.merit.fuzzy.io.FuzzyFormatException;

/** Reads one rule. NOT binds tightest, then AND, then OR. */
public final class RuleReader {
  private static final int DEEPEST = 50;

  /** The inputs or the outputs that a rule may name. */
  public interface Scope {
    /** The variable that a word names; refuses any other word. */
    Subject subject(Token name) throws FuzzyFormatException;
  }

  /** A variable's name and those of its terms. */
  public record Subject(String name, List<String> terms) {}

  private final Tokens tokens;
  private final Scope inputs;
  private final Scope outputs;

  /** Reads from the tokens. */
  public RuleReader(Tokens tokens, Scope inputs, Scope outputs) {
    this.tokens = tokens;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  /** Reads rules about finished variables. */
  public RuleReader(Tokens tokens, List<InputVariable> inputs, List<OutputVariable> outputs) {
    this(tokens, scope(tokens, inputs, "an input"), scope(tokens, outputs, "an output"));
  }

  private static Scope scope(Tokens tokens, List<? extends Variable> variables, String what) {
    List<String> names = variables.stream().map(each -> each.name()).toList();
    return name -> {
      Variable found = variables.get(names.indexOf(tokens.resolve(name, names, what)));
      return new Subject(found.name(), found.terms().stream().map(term -> term.name()).toList());
    };
  }

  /** Reads from the word IF to the rule's end. */
  public Rule read() throws FuzzyFormatException {
    tokens.expect("IF");
    Condition condition = disjunction(0);
    if (!tokens.accept("THEN")) {
      throw tokens.unexpected(tokens.peek(), "AND, OR or THEN");
    }
    List<Conclusion> conclusions = new ArrayList<>();
    do {
      Subject output = subject(outputs);
      if (isModifier(output)) {
        throw tokens.error(
            tokens.peek(),
            "the unsupported hedge " + tokens.peek().quoted() + " in a conclusion",
            "a term of '" + output.name() + "'");
      }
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
    return statement(subject(inputs), depth);
  }

  private Condition statement(Subject input, int depth) throws FuzzyFormatException {
    if (!isModifier(input)) {
      return new Condition.Is(input.name(), term(input));
    }
    tokens.limit(depth, DEEPEST + 1, "hedges");
    Token word = tokens.next();
    if (word.is("NOT")) {
      return new Condition.Not(statement(input, depth + 1));
    }
    if (word.is("ANY")) {
      return tokens.build(word, () -> any(input));
    }
    return new Condition.Hedged(Hedge.valueOf(word.keyword()), statement(input, depth + 1));
  }

  /** The statement that always holds. */
  public static Condition any(Subject input) {
    if (input.terms().isEmpty()) {
      throw new IllegalArgumentException("found 'any' for an input without terms, expected a term");
    }
    return new Condition.Hedged(Hedge.ANY, new Condition.Is(input.name(), input.terms().get(0)));
  }

  /** A term that is spelled like a hedge is the term. */
  private boolean isModifier(Subject variable) {
    Token word = tokens.peek();
    return word.is("NOT")
        || Arrays.stream(Hedge.values())
                .anyMatch(hedge -> hedge.name().equals(word.keyword()) && word.is(hedge.name()))
            && variable.terms().stream().noneMatch(name -> word.is(name));
  }

  private Subject subject(Scope variables) throws FuzzyFormatException {
    Subject variable = variables.subject(tokens.next());
    tokens.expect("IS");
    return variable;
  }

  private String term(Subject variable) throws FuzzyFormatException {
    return tokens.resolve(tokens.next(), variable.terms(), "a term of '" + variable.name() + "'");
  }
}
