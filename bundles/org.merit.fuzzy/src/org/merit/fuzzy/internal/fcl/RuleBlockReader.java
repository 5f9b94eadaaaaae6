package org.merit.fuzzy.internal.fcl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.SNorm;
import org.merit.fuzzy.TNorm;
import org.merit.fuzzy.internal.syntax.RuleReader;
import org.merit.fuzzy.internal.syntax.Token;
import org.merit.fuzzy.internal.syntax.Tokens;
import org.merit.fuzzy.io.FuzzyFormatException;

/** Reads one RULEBLOCK. */
final class RuleBlockReader {
  static final List<String> ITEMS = List.of("AND", "OR", "ACT", "ACCU", "RULE", "END_RULEBLOCK");

  private final Tokens tokens;
  private final Declarations outputs;
  private final RuleReader ruleReader;
  private final Set<String> settings = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();
  private TNorm and = TNorm.MIN;
  private SNorm or = SNorm.MAX;
  private TNorm activation = TNorm.MIN;
  private Accumulation accumulation = Accumulation.MAX;
  private @Nullable Token accumulationSetting;

  RuleBlockReader(Tokens tokens, Declarations inputs, Declarations outputs) {
    this.tokens = tokens;
    this.outputs = outputs;
    ruleReader = new RuleReader(tokens, inputs, outputs);
  }

  /** Reads what follows the word RULEBLOCK. */
  RuleBlock read() throws FuzzyFormatException {
    String name = tokens.optionalName(ITEMS);
    while (!tokens.accept("END_RULEBLOCK")) {
      if (tokens.accept("RULE")) {
        readLabel();
        rules.add(ruleReader.read());
      } else {
        readSetting(tokens.next());
      }
    }
    passAccumulationToOutputs();
    // The standard pairs AND and OR by De Morgan's law, so either gives the other.
    return new RuleBlock(
        name,
        settings.contains("AND") ? and : or.dual(),
        settings.contains("OR") ? or : and.dual(),
        activation,
        rules);
  }

  private void readLabel() throws FuzzyFormatException {
    Token label = tokens.next();
    if (label.is("IF") || label.kind() != Token.Kind.NUMBER && label.kind() != Token.Kind.WORD) {
      throw tokens.unexpected(label, "the rule's number");
    }
    tokens.expect(":");
  }

  private void readSetting(Token keyword) throws FuzzyFormatException {
    tokens.once(keyword, settings);
    switch (keyword.keyword()) {
      case "AND" -> and = tokens.setting(List.of(TNorm.values()), Map.of());
      case "OR" -> or = tokens.setting(List.of(SNorm.values()), Map.of("PROBOR", "ASUM"));
      case "ACT" -> activation = tokens.setting(List.of(TNorm.values()), Map.of());
      case "ACCU" -> {
        accumulation = VariableBlock.readAccumulation(tokens);
        accumulationSetting = keyword;
      }
      default -> throw tokens.unexpected(keyword, Tokens.oneOf(ITEMS));
    }
  }

  private void passAccumulationToOutputs() throws FuzzyFormatException {
    Token setting = accumulationSetting;
    if (setting == null) {
      return;
    }
    Set<String> concluded = new HashSet<>();
    rules.forEach(rule -> rule.conclusions().forEach(each -> concluded.add(each.output())));
    for (VariableBlock output : outputs.all()) {
      if (concluded.contains(output.name())) {
        output.accumulateBy(accumulation, setting);
      }
    }
  }
}
