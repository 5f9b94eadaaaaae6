package org.merit.fuzzy;

import java.util.List;

/** An output. The parts of its terms outside the range are cut off; singletons always count. */
public record OutputVariable(
    String name,
    double min,
    double max,
    List<Term> terms,
    Accumulation accumulation,
    Defuzzifier defuzzifier,
    Fallback fallback)
    implements Variable {
  /** Also refuses terms that the defuzzifier cannot weigh. */
  public OutputVariable {
    terms = List.copyOf(terms);
    Require.variable(name, min, max, terms);
    long singletons =
        terms.stream().filter(term -> term.shape() instanceof Shape.Singleton).count();
    boolean areas = singletons < terms.size();
    Require.that(
        singletons == 0 || !areas,
        "singletons among other shapes in '" + name + "'",
        "all singletons or none");
    if (defuzzifier == Defuzzifier.COGS) {
      Require.that(
          !areas,
          "COGS for '" + name + "', whose terms are not singletons",
          "COG, COA, LM, RM or MM");
    } else if (defuzzifier == Defuzzifier.COG || defuzzifier == Defuzzifier.COA) {
      Require.that(
          singletons == 0,
          defuzzifier + " for '" + name + "', whose singletons have no area",
          "COGS, LM, RM or MM");
    }
  }
}
