package org.merit.fuzzy.internal.fcl;

import java.util.ArrayList;
import java.util.List;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.internal.syntax.Syntax;
import org.merit.fuzzy.internal.syntax.Token;
import org.merit.fuzzy.internal.syntax.Tokens;
import org.merit.fuzzy.io.FuzzyFormatException;

/** Reads a file that holds one FUNCTION_BLOCK. */
public final class FclReader {
  static final List<String> SECTIONS =
      List.of("VAR_INPUT", "VAR_OUTPUT", "FUZZIFY", "DEFUZZIFY", "RULEBLOCK", "END_FUNCTION_BLOCK");

  private final Tokens tokens;
  private final Declarations inputs;
  private final Declarations outputs;
  private final List<RuleBlock> ruleBlocks = new ArrayList<>();

  private FclReader(Tokens tokens) {
    this.tokens = tokens;
    inputs = new Declarations(tokens, false);
    outputs = new Declarations(tokens, true);
  }

  /** Reads text whose lines end in line feeds. The file's name is for errors. */
  public static FuzzySystem read(String fileName, String text) throws FuzzyFormatException {
    return new FclReader(new Tokens(fileName, text, Syntax.FCL)).functionBlock();
  }

  private FuzzySystem functionBlock() throws FuzzyFormatException {
    Token start = tokens.next();
    if (!start.is("FUNCTION_BLOCK")) {
      throw tokens.unexpected(start, "FUNCTION_BLOCK, with which an FCL file starts");
    }
    String name = tokens.optionalName(SECTIONS);
    while (!tokens.accept("END_FUNCTION_BLOCK")) {
      section(tokens.next());
    }
    if (tokens.peek().kind() != Token.Kind.END) {
      throw tokens.unexpected(tokens.peek(), "the end of the file after one function block");
    }
    List<InputVariable> inputVariables = new ArrayList<>();
    for (VariableBlock input : inputs.all()) {
      inputVariables.add(input.toInput());
    }
    List<OutputVariable> outputVariables = new ArrayList<>();
    for (VariableBlock output : outputs.all()) {
      outputVariables.add(output.toOutput());
    }
    return tokens.build(
        start, () -> new FuzzySystem(name, inputVariables, outputVariables, ruleBlocks));
  }

  private void section(Token keyword) throws FuzzyFormatException {
    switch (keyword.keyword()) {
      case "VAR_INPUT" -> inputs.read(outputs);
      case "VAR_OUTPUT" -> outputs.read(inputs);
      case "FUZZIFY" -> variableBlock(inputs);
      case "DEFUZZIFY" -> variableBlock(outputs);
      case "RULEBLOCK" -> ruleBlocks.add(new RuleBlockReader(tokens, inputs, outputs).read());
      default -> throw tokens.unexpected(keyword, Tokens.oneOf(SECTIONS));
    }
  }

  private void variableBlock(Declarations variables) throws FuzzyFormatException {
    Token name = tokens.next();
    variables.find(name).read(name);
  }
}
