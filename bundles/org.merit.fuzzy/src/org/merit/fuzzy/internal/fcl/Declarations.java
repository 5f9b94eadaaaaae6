package org.merit.fuzzy.internal.fcl;

import java.util.ArrayList;
import java.util.List;
import org.merit.fuzzy.internal.syntax.RuleReader;
import org.merit.fuzzy.internal.syntax.Token;
import org.merit.fuzzy.internal.syntax.Tokens;
import org.merit.fuzzy.io.FuzzyFormatException;

/** The inputs or the outputs declared so far. */
final class Declarations implements RuleReader.Scope {
  private static final int MOST_VARIABLES = 256;

  private final Tokens tokens;
  private final boolean outputs;
  private final List<VariableBlock> blocks = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  Declarations(Tokens tokens, boolean outputs) {
    this.tokens = tokens;
    this.outputs = outputs;
  }

  List<VariableBlock> all() {
    return blocks;
  }

  /** Reads a VAR_INPUT or VAR_OUTPUT section after its keyword. */
  void read(Declarations others) throws FuzzyFormatException {
    while (!tokens.accept("END_VAR")) {
      do {
        declare(tokens.word("a variable's name or END_VAR"), others);
      } while (tokens.accept(","));
      tokens.expect(":");
      if (!tokens.accept("LREAL")) {
        tokens.expect("REAL");
      }
      tokens.expect(";");
    }
  }

  VariableBlock find(Token name) throws FuzzyFormatException {
    return blocks.get(
        names.indexOf(tokens.resolve(name, names, outputs ? "an output" : "an input")));
  }

  @Override
  public RuleReader.Subject subject(Token name) throws FuzzyFormatException {
    VariableBlock variable = find(name);
    variable.requireBlock(name);
    return new RuleReader.Subject(variable.name(), variable.termNames());
  }

  private void declare(Token name, Declarations others) throws FuzzyFormatException {
    if (names.contains(name.text()) || others.names.contains(name.text())) {
      throw tokens.error(name, "a second variable " + name.quoted(), "a name of its own");
    }
    if (names.size() == MOST_VARIABLES) {
      throw tokens.error(name, "another variable", "at most " + MOST_VARIABLES + " of a kind");
    }
    names.add(name.text());
    blocks.add(new VariableBlock(tokens, name, outputs));
  }
}
