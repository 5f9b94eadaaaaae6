package org.merit.fuzzy;

import java.nio.charset.StandardCharsets;
import org.merit.fuzzy.io.FuzzyFiles;
import org.merit.fuzzy.io.FuzzyFormatException;

/** Systems that several tests use. */
public final class Controllers {
  /** Two inputs whose values are their degrees, each with a rule for one output term. */
  public static final String SMALL =
      """
      FUNCTION_BLOCK small
      VAR_INPUT a : REAL; b : REAL; END_VAR
      VAR_OUTPUT y : REAL; END_VAR
      FUZZIFY a TERM on := (0, 0) (1, 1); END_FUZZIFY
      FUZZIFY b TERM on := (0, 0) (1, 1); END_FUZZIFY
      DEFUZZIFY y
      TERM low := TRIAN 0 0 6;
      TERM high := TRAPE 8 8 10 10;
      METHOD : COG;
      END_DEFUZZIFY
      RULEBLOCK rules
      RULE 1 : IF a IS on THEN y IS low;
      RULE 2 : IF b IS on THEN y IS high;
      END_RULEBLOCK
      END_FUNCTION_BLOCK
      """;

  private Controllers() {}

  /** Table 1 of Nezamabadi-pour et al. (2011), with three evenly spaced terms on every range. */
  public static String paper() {
    String table = "HHH MHH LMH MHH LMH LMH LLM LLL LLL".replace(" ", "");
    StringBuilder rules = new StringBuilder();
    for (int i = 0; i < table.length(); i++) {
      rules
          .append("RULE " + (i + 1) + " : IF EV IS " + "LMH".charAt(i / 9))
          .append(" AND Var IS " + "LMH".charAt(i / 3 % 3))
          .append(" AND step IS " + "LMH".charAt(i % 3))
          .append(" THEN next_step IS " + table.charAt(i) + ";\n");
    }
    return "FUNCTION_BLOCK faga\nVAR_INPUT EV : REAL; Var : REAL; step : REAL; END_VAR\n"
        + "VAR_OUTPUT next_step : REAL; END_VAR\n"
        + ("FUZZIFY EV\n" + terms(3) + "END_FUZZIFY\n")
        + ("FUZZIFY Var\n" + terms(0.6) + "END_FUZZIFY\n")
        + ("FUZZIFY step\n" + terms(0.3) + "END_FUZZIFY\n")
        + ("DEFUZZIFY next_step\n" + terms(0.3) + "METHOD : COG;\nEND_DEFUZZIFY\n")
        + ("RULEBLOCK table\nAND : MIN; ACT : MIN; ACCU : MAX;\n" + rules)
        + "END_RULEBLOCK\nEND_FUNCTION_BLOCK\n";
  }

  /** Reads FCL as if from the file "test.fcl". */
  public static FuzzySystem parse(String fcl) throws FuzzyFormatException {
    return FuzzyFiles.parse("test.fcl", fcl.getBytes(StandardCharsets.UTF_8));
  }

  /** The value of a system's only output. */
  public static double output(Inference inference, double... inputs) {
    double[] outputs = new double[1];
    inference.evaluate(inputs, outputs);
    return outputs[0];
  }

  private static String terms(double max) {
    return "RANGE := (0 .. max);\nTERM L := TRIAN 0 0 mid;\nTERM M := (0, 0) (mid, 1) (max, 0);\n"
        .concat("TERM H := TRIAN mid max max;\n")
        .replace("mid", Double.toString(max / 2))
        .replace("max", Double.toString(max));
  }
}
