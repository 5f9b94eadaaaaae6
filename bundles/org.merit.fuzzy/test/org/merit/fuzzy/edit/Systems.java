package org.merit.fuzzy.edit;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.merit.fuzzy.Controllers;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.io.FuzzyFiles;
import org.merit.fuzzy.io.FuzzyFormatException;
import org.merit.fuzzy.io.RuleText;

/** Small systems whose answers can be worked out by hand. */
final class Systems {
  private Systems() {}

  /** Inputs a and b and the output y, each with lo falling over 0 to 1 and hi rising. */
  static FuzzySystem of(String... rules) throws FuzzyFormatException {
    String terms = " RANGE := (0 .. 1); TERM lo := (0, 1) (1, 0); TERM hi := (0, 0) (1, 1); ";
    return parse(
        "FUNCTION_BLOCK f VAR_INPUT a : REAL; b : REAL; END_VAR VAR_OUTPUT y : REAL; END_VAR"
            + (" FUZZIFY a" + terms + "END_FUZZIFY FUZZIFY b" + terms + "END_FUZZIFY")
            + (" DEFUZZIFY y" + terms + "METHOD : COG; END_DEFUZZIFY RULEBLOCK r ")
            + IntStream.range(0, rules.length)
                .mapToObj(k -> "RULE " + (k + 1) + " : " + rules[k] + "; ")
                .collect(Collectors.joining())
            + "END_RULEBLOCK END_FUNCTION_BLOCK");
  }

  static FuzzySystem paper() throws FuzzyFormatException {
    return parse(Controllers.paper());
  }

  static List<String> rules(FuzzySystem system) {
    return system.rules().stream().map(rule -> RuleText.print(system, rule)).toList();
  }

  private static FuzzySystem parse(String text) throws FuzzyFormatException {
    return FuzzyFiles.parse("test.fcl", text.getBytes(StandardCharsets.UTF_8));
  }
}
