package org.merit.fuzzy.internal.fis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Conclusion;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Hedge;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.SNorm;
import org.merit.fuzzy.internal.syntax.Portable;
import org.merit.fuzzy.internal.syntax.Syntax;
import org.merit.fuzzy.internal.syntax.Words;

/**
 * Writes one rule as rows. A row has one connective and one term of each variable, so a rule with
 * brackets becomes a row for each alternative; that is exact if OR and the accumulation are MAX.
 */
record FisRuleWriter(FuzzySystem system, RuleBlock block, Rule rule, int number) {
  private static final int MOST_ROWS = 1000;

  List<String> rows() {
    Condition condition = Portable.condition(rule, number, block, Syntax.FIS);
    boolean any = condition instanceof Condition.Or;
    List<Condition> flat = flattened(condition, any);
    if (fitsRow(flat)) {
      return rows(flat, any);
    }
    if (block.or() != SNorm.MAX
        || !rule.conclusions().stream().allMatch(each -> takesMaximum(each))) {
      throw refusal("the brackets or the repeated input");
    }
    return alternatives(condition).stream().flatMap(each -> rows(each, false).stream()).toList();
  }

  private boolean takesMaximum(Conclusion conclusion) {
    OutputVariable output = system.outputs().get(system.outputIndex(conclusion.output()));
    return output.accumulation() == Accumulation.MAX && !output.defuzzifier().isWeighted();
  }

  private static List<Condition> flattened(Condition condition, boolean any) {
    boolean same = any ? condition instanceof Condition.Or : condition instanceof Condition.And;
    return same
        ? Portable.operands(condition).stream()
            .flatMap(each -> flattened(each, any).stream())
            .toList()
        : List.of(condition);
  }

  private static boolean fitsRow(List<Condition> operands) {
    return operands.stream().allMatch(each -> each.statements().size() == 1)
        && operands.stream().map(each -> each.statements().get(0).input()).distinct().count()
            == operands.size();
  }

  private List<List<Condition>> alternatives(Condition condition) {
    if (condition instanceof Condition.Or any) {
      return any.operands().stream().flatMap(each -> alternatives(each).stream()).toList();
    }
    if (!(condition instanceof Condition.And all)) {
      return List.of(List.of(condition));
    }
    List<List<Condition>> product = List.of(List.of());
    for (Condition operand : all.operands()) {
      List<List<Condition>> factor = alternatives(operand);
      if ((long) product.size() * factor.size() > MOST_ROWS) {
        throw refusal("the many brackets");
      }
      product =
          product.stream()
              .flatMap(
                  left ->
                      factor.stream()
                          .map(right -> Stream.concat(left.stream(), right.stream()).toList()))
              .toList();
    }
    return product;
  }

  private List<String> rows(List<Condition> statements, boolean any) {
    if (!fitsRow(statements)) {
      throw refusal("two statements about one input joined by AND");
    }
    List<String> codes = new ArrayList<>(Collections.nCopies(system.inputs().size(), "0"));
    statements.forEach(
        each -> codes.set(system.inputIndex(each.statements().get(0).input()), code(each)));
    return conclusions().stream()
        .map(
            row ->
                String.join(" ", codes)
                    + ", "
                    + row
                    + " ("
                    + Words.number(rule.weight())
                    + ") : "
                    + (any ? 2 : 1))
        .toList();
  }

  /** A second conclusion about one output starts another row. */
  private List<String> conclusions() {
    List<int[]> rows = new ArrayList<>();
    int[] used = new int[system.outputs().size()];
    for (Conclusion each : rule.conclusions()) {
      int output = system.outputIndex(each.output());
      if (used[output] == rows.size()) {
        rows.add(new int[used.length]);
      }
      rows.get(used[output]++)[output] = system.outputs().get(output).indexOf(each.term()) + 1;
    }
    return rows.stream()
        .map(
            row ->
                Arrays.stream(row)
                    .mapToObj(term -> Integer.toString(term))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private String code(Condition statement) {
    Condition inner = statement;
    boolean negated = false;
    while (inner instanceof Condition.Not not) {
      negated = !negated;
      inner = not.operand();
    }
    List<Hedge> hedges = new ArrayList<>();
    while (inner instanceof Condition.Hedged hedged) {
      hedges.add(hedged.hedge());
      inner = hedged.operand();
    }
    if (!(inner instanceof Condition.Is is)) {
      throw refusal("a hedge before NOT");
    }
    int hundredths =
        FisWords.HEDGES.entrySet().stream()
            .filter(entry -> entry.getValue().equals(hedges))
            .findAny()
            .orElseThrow(() -> refusal("the hedges " + hedges))
            .getKey();
    int term =
        hedges.contains(Hedge.ANY)
            ? 0
            : system.inputs().get(system.inputIndex(is.input())).indexOf(is.term()) + 1;
    return (negated ? "-" : "") + Words.number((100 * term + hundredths) / 100.0);
  }

  private IllegalArgumentException refusal(String what) {
    return Portable.refusal(Syntax.FIS, what + " in rule " + number);
  }
}
