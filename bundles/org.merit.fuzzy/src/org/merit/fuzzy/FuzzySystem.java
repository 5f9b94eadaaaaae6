package org.merit.fuzzy;

import java.util.ArrayList;
import java.util.List;
import org.merit.fuzzy.internal.inference.CompiledSystem;

/**
 * A fuzzy controller: inputs, outputs and the rules between them. It is immutable, so threads may
 * share it; each thread {@linkplain #compile compiles} its own evaluator. The name may be empty.
 */
public record FuzzySystem(
    String name,
    List<InputVariable> inputs,
    List<OutputVariable> outputs,
    List<RuleBlock> ruleBlocks) {
  /** Refuses two variables of one name, and a rule that names an unknown variable or term. */
  public FuzzySystem {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    ruleBlocks = List.copyOf(ruleBlocks);
    Require.that(!inputs.isEmpty(), "no input", "at least one");
    Require.that(!outputs.isEmpty(), "no output", "at least one");
    List<Variable> variables = new ArrayList<>(inputs);
    variables.addAll(outputs);
    Require.distinct("variable", variables.stream().map(variable -> variable.name()).toList());
    for (OutputVariable output : outputs) {
      requireCoefficients(output, inputs.size());
    }
    for (Rule rule : rulesOf(ruleBlocks)) {
      for (Condition.Is statement : rule.condition().statements()) {
        requireTerm(inputs, "an input", statement.input(), statement.term());
      }
      for (Conclusion conclusion : rule.conclusions()) {
        requireTerm(outputs, "an output", conclusion.output(), conclusion.term());
      }
    }
  }

  /** The rules of all blocks, in the order of their declaration. */
  public List<Rule> rules() {
    return rulesOf(ruleBlocks);
  }

  /** The place in {@link #inputs} of the input with exactly this name, or -1. */
  public int inputIndex(String input) {
    return indexOf(inputs, input);
  }

  /** The place in {@link #outputs} of the output with exactly this name, or -1. */
  public int outputIndex(String output) {
    return indexOf(outputs, output);
  }

  /** A new evaluator, for use by one thread at a time. */
  public Inference compile() {
    return new CompiledSystem(this);
  }

  private static List<Rule> rulesOf(List<RuleBlock> blocks) {
    return blocks.stream().flatMap(block -> block.rules().stream()).toList();
  }

  private static int indexOf(List<? extends Variable> variables, String name) {
    return variables.stream().map(variable -> variable.name()).toList().indexOf(name);
  }

  private static void requireTerm(
      List<? extends Variable> variables, String kind, String name, String term) {
    int index = indexOf(variables, name);
    Require.that(index >= 0, "'" + name + "' in a rule", kind);
    Require.that(
        variables.get(index).indexOf(term) >= 0,
        "'" + term + "' in a rule",
        "a term of '" + name + "'");
  }

  private static void requireCoefficients(OutputVariable output, int inputs) {
    for (Term term : output.terms()) {
      if (term.shape() instanceof Shape.Linear linear) {
        Require.that(
            linear.coefficients().size() == inputs,
            linear.parameters().length + " numbers in the linear term '" + term.name() + "'",
            (inputs + 1) + ": one for each input, and a constant");
      }
    }
  }
}
