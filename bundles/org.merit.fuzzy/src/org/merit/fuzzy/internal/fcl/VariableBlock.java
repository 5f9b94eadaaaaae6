package org.merit.fuzzy.internal.fcl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.Fallback;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.Term;
import org.merit.fuzzy.internal.syntax.Token;
import org.merit.fuzzy.internal.syntax.Tokens;
import org.merit.fuzzy.io.FuzzyFormatException;

/** A declared variable, and what its FUZZIFY or DEFUZZIFY block says. */
final class VariableBlock {
  private static final int MOST_TERMS = 256;

  private final Tokens tokens;
  private final Token declaration;
  private final boolean output;
  private final List<Term> terms = new ArrayList<>();
  private final List<String> termNames = new ArrayList<>();
  private final Set<String> settings = new HashSet<>();
  private @Nullable Token heading;
  private double min = Double.NEGATIVE_INFINITY;
  private double max = Double.POSITIVE_INFINITY;
  private @Nullable Defuzzifier method;
  private @Nullable Accumulation accumulation;
  private boolean clamped;
  private Fallback fallback = Fallback.NONE;

  VariableBlock(Tokens tokens, Token declaration, boolean output) {
    this.tokens = tokens;
    this.declaration = declaration;
    this.output = output;
  }

  String name() {
    return declaration.text();
  }

  List<String> termNames() {
    return termNames;
  }

  /** Reads the block that follows the variable's name, up to and with its end. */
  void read(Token name) throws FuzzyFormatException {
    if (heading != null) {
      throw tokens.error(name, "a second " + keyword() + " block for " + name.quoted(), "only one");
    }
    heading = name;
    while (!tokens.accept("END_" + keyword())) {
      Token item = tokens.next();
      if (item.is("TERM")) {
        readTerm();
      } else if (item.is("RANGE")) {
        readRange(item);
      } else if (item.is("LOCK")) {
        tokens.expect(":");
        tokens.expect("RANGE");
        tokens.expect(";");
        clamped = true;
      } else if (output) {
        readOutputSetting(item);
      } else {
        throw tokens.unexpected(item, "TERM, RANGE or END_FUZZIFY");
      }
    }
  }

  /** Takes an ACCU setting. The standard puts it with the rules, and some dialects here. */
  void accumulateBy(Accumulation wanted, Token at) throws FuzzyFormatException {
    if (accumulation != null && accumulation != wanted) {
      throw tokens.error(
          at,
          "ACCU " + wanted + " for '" + name() + "'",
          accumulation + " as above: an output has one accumulation");
    }
    accumulation = wanted;
  }

  static Accumulation readAccumulation(Tokens tokens) throws FuzzyFormatException {
    return tokens.setting(List.of(Accumulation.values()), Map.of("PROBOR", "ASUM"));
  }

  InputVariable toInput() throws FuzzyFormatException {
    Token at = complete();
    return tokens.build(at, () -> new InputVariable(name(), min, max, terms, clamped));
  }

  OutputVariable toOutput() throws FuzzyFormatException {
    Token at = complete();
    boolean singletons =
        terms.stream()
            .anyMatch(
                term ->
                    term.shape() instanceof Shape.Singleton
                        || term.shape() instanceof Shape.Linear);
    Defuzzifier defuzzifier = statedOr(method, singletons ? Defuzzifier.COGS : Defuzzifier.COG);
    // Tools that leave ACCU out of a COGS system mean Sugeno's average, in which every rule counts.
    Accumulation union =
        statedOr(accumulation, defuzzifier.isWeighted() ? Accumulation.SUM : Accumulation.MAX);
    return tokens.build(
        at,
        () -> new OutputVariable(name(), min, max, terms, union, defuzzifier, fallback, clamped));
  }

  /** Refuses a variable whose block has not been read, and gives that block's heading. */
  Token requireBlock(Token use) throws FuzzyFormatException {
    Token at = heading;
    if (at == null) {
      throw tokens.error(
          use,
          use.quoted() + " without terms",
          "a block " + keyword() + " " + name() + " before the rules");
    }
    return at;
  }

  /** Takes the open ends of the range from the terms. */
  private Token complete() throws FuzzyFormatException {
    Token at = requireBlock(declaration);
    if (min == Double.NEGATIVE_INFINITY) {
      min = terms.stream().mapToDouble(term -> term.shape().from()).min().orElse(Double.NaN);
    }
    if (max == Double.POSITIVE_INFINITY) {
      max = terms.stream().mapToDouble(term -> term.shape().to()).max().orElse(Double.NaN);
    }
    if (!(min < max)) {
      throw tokens.error(
          at, "terms of " + at.quoted() + " that span no range", "RANGE := (min .. max);");
    }
    return at;
  }

  private static <T> T statedOr(@Nullable T stated, T usual) {
    return stated == null ? usual : stated;
  }

  private String keyword() {
    return output ? "DEFUZZIFY" : "FUZZIFY";
  }

  private void readTerm() throws FuzzyFormatException {
    Token name = tokens.word("a name for the term");
    if (termNames.contains(name.text())) {
      throw tokens.error(name, "a second term " + name.quoted(), "a name of its own");
    }
    if (terms.size() == MOST_TERMS) {
      throw tokens.error(name, "another term", "at most " + MOST_TERMS + " in a variable");
    }
    tokens.expect(":=");
    terms.add(new Term(name.text(), ShapeReader.read(tokens)));
    termNames.add(name.text());
    tokens.expect(";");
  }

  private void readRange(Token keyword) throws FuzzyFormatException {
    tokens.once(keyword, settings);
    tokens.accept(":=");
    tokens.expect("(");
    min = tokens.number("the range's lower end");
    tokens.expect("..");
    max = tokens.number("the range's upper end");
    tokens.expect(")");
    tokens.expect(";");
    if (!(min < max)) {
      throw tokens.error(
          keyword, "the range " + min + " .. " + max, "one that starts below its end");
    }
  }

  private void readOutputSetting(Token keyword) throws FuzzyFormatException {
    tokens.once(keyword, settings);
    switch (keyword.keyword()) {
      case "METHOD" -> method = tokens.setting(List.of(Defuzzifier.values()), Map.of());
      case "ACCU" -> accumulateBy(readAccumulation(tokens), keyword);
      case "DEFAULT" -> readDefault(keyword);
      default ->
          throw tokens.unexpected(keyword, "TERM, RANGE, METHOD, ACCU, DEFAULT or END_DEFUZZIFY");
    }
  }

  private void readDefault(Token keyword) throws FuzzyFormatException {
    tokens.expect(":=");
    if (tokens.accept("NC")) {
      fallback = new Fallback(Double.NaN, true);
    } else {
      double value = tokens.number("a number or NC");
      boolean keepsLast = tokens.accept("|");
      if (keepsLast) {
        tokens.expect("NC");
      }
      fallback = tokens.build(keyword, () -> new Fallback(value, keepsLast));
    }
    tokens.expect(";");
  }
}
