package org.merit.fuzzy.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.Fallback;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.Term;
import org.merit.fuzzy.Variable;

/** Adds, renames and removes variables. The rules and linear terms follow. */
public final class VariableEdits {
  private static final List<Term> EVEN_TERMS =
      List.of(
          new Term("Low", new Shape.Triangle(0, 0, 0.5)),
          new Term("Medium", new Shape.Triangle(0, 0.5, 1)),
          new Term("High", new Shape.Triangle(0.5, 1, 1)));

  private VariableEdits() {}

  /** The least system: an input, an output and no rules. */
  public static FuzzySystem blank() {
    return new FuzzySystem(
        "",
        List.of(new InputVariable("x", 0, 1, EVEN_TERMS)),
        List.of(
            new OutputVariable(
                "y", 0, 1, EVEN_TERMS, Accumulation.MAX, Defuzzifier.COG, Fallback.NONE)),
        List.of());
  }

  /** The inputs, then the outputs. */
  public static List<Variable> all(FuzzySystem system) {
    return Stream.<Variable>concat(system.inputs().stream(), system.outputs().stream()).toList();
  }

  /** Appends an input with three terms. */
  public static FuzzySystem addInput(FuzzySystem system) {
    List<InputVariable> inputs = new ArrayList<>(system.inputs());
    inputs.add(new InputVariable(unused(system, "input"), 0, 1, EVEN_TERMS));
    return new FuzzySystem(
        system.name(), inputs, coefficients(system, list -> list.add(0.0)), system.ruleBlocks());
  }

  /** Appends an output with three terms, and the methods of the first, as MATLAB's files need. */
  public static FuzzySystem addOutput(FuzzySystem system) {
    List<OutputVariable> outputs = new ArrayList<>(system.outputs());
    OutputVariable first = outputs.get(0);
    List<Term> terms =
        first.defuzzifier().isWeighted()
            ? EVEN_TERMS.stream()
                .map(
                    term ->
                        new Term(term.name(), new Shape.Singleton(term.shape().parameters()[1])))
                .toList()
            : EVEN_TERMS;
    outputs.add(
        new OutputVariable(
            unused(system, "output"),
            0,
            1,
            terms,
            first.accumulation(),
            first.defuzzifier(),
            Fallback.NONE));
    return new FuzzySystem(system.name(), system.inputs(), outputs, system.ruleBlocks());
  }

  /** Renames a variable, also in the rules. */
  public static FuzzySystem rename(FuzzySystem system, String from, String to) {
    Variable old = find(system, from);
    return replace(
        system,
        from,
        copy(old, to, old.min(), old.max(), old.terms()),
        RuleEdits.following(
            system,
            false,
            each ->
                Optional.of(each.input().equals(from) ? new Condition.Is(to, each.term()) : each)));
  }

  /** Changes a range. The terms stay where they are. */
  public static FuzzySystem setRange(FuzzySystem system, String name, double min, double max) {
    Variable old = find(system, name);
    return replace(system, name, copy(old, name, min, max, old.terms()), system.ruleBlocks());
  }

  /** Removes a variable and what the rules say of it. A rule that said nothing else goes too. */
  public static FuzzySystem remove(FuzzySystem system, String name) {
    int input = system.inputIndex(name);
    List<OutputVariable> outputs =
        input < 0 ? system.outputs() : coefficients(system, list -> list.remove(input));
    return new FuzzySystem(
        system.name(),
        system.inputs().stream().filter(each -> !each.name().equals(name)).toList(),
        outputs.stream().filter(each -> !each.name().equals(name)).toList(),
        RuleEdits.following(
            system,
            false,
            each -> each.input().equals(name) ? Optional.empty() : Optional.of(each)));
  }

  static Variable find(FuzzySystem system, String name) {
    return all(system).stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no variable '" + name + "'"));
  }

  static FuzzySystem replace(FuzzySystem system, String name, Variable by, List<RuleBlock> blocks) {
    return new FuzzySystem(
        system.name(),
        system.inputs().stream()
            .map(each -> each.name().equals(name) ? (InputVariable) by : each)
            .toList(),
        system.outputs().stream()
            .map(each -> each.name().equals(name) ? (OutputVariable) by : each)
            .toList(),
        blocks);
  }

  static Variable copy(Variable old, String name, double min, double max, List<Term> terms) {
    return old instanceof OutputVariable output
        ? new OutputVariable(
            name,
            min,
            max,
            terms,
            output.accumulation(),
            output.defuzzifier(),
            output.fallback(),
            output.clamped())
        : new InputVariable(name, min, max, terms, ((InputVariable) old).clamped());
  }

  /** The stem with the first number that makes it new, in any case of letters. */
  static String unused(String stem, List<String> taken) {
    return Stream.iterate(1, k -> k + 1)
        .map(k -> stem + k)
        .filter(name -> taken.stream().noneMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElseThrow();
  }

  private static String unused(FuzzySystem system, String stem) {
    return unused(stem, all(system).stream().map(each -> each.name()).toList());
  }

  private static List<OutputVariable> coefficients(
      FuzzySystem system, Consumer<List<Double>> change) {
    return system.outputs().stream()
        .map(
            each ->
                (OutputVariable)
                    copy(
                        each,
                        each.name(),
                        each.min(),
                        each.max(),
                        each.terms().stream().map(term -> coefficients(term, change)).toList()))
        .toList();
  }

  private static Term coefficients(Term term, Consumer<List<Double>> change) {
    if (term.shape() instanceof Shape.Linear linear) {
      List<Double> coefficients = new ArrayList<>(linear.coefficients());
      change.accept(coefficients);
      return new Term(term.name(), new Shape.Linear(coefficients, linear.constant()));
    }
    return term;
  }
}
