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
    Fallback fallback,
    boolean clamped)
    implements Variable {
  /** Also refuses terms that the defuzzifier cannot weigh. */
  public OutputVariable {
    terms = List.copyOf(terms);
    Require.variable(name, min, max, terms);
    long linear = terms.stream().filter(term -> term.shape() instanceof Shape.Linear).count();
    Require.that(
        linear == 0 || defuzzifier.isWeighted() && accumulation == Accumulation.SUM,
        "linear terms in '" + name + "'",
        "COGS or WSUM, and the accumulation SUM");
    long singletons =
        linear + terms.stream().filter(term -> term.shape() instanceof Shape.Singleton).count();
    boolean areas = singletons < terms.size();
    Require.that(
        singletons == 0 || !areas,
        "singletons among other shapes in '" + name + "'",
        "all singletons or none");
    if (defuzzifier.isWeighted()) {
      Require.that(
          !areas,
          defuzzifier + " for '" + name + "', whose terms are not singletons",
          "COG, COA, LM, RM or MM");
    } else if (defuzzifier == Defuzzifier.COG || defuzzifier == Defuzzifier.COA) {
      Require.that(
          singletons == 0,
          defuzzifier + " for '" + name + "', whose singletons have no area",
          "COGS, LM, RM or MM");
    }
  }

  /** An output that is not clamped. */
  public OutputVariable(
      String name,
      double min,
      double max,
      List<Term> terms,
      Accumulation accumulation,
      Defuzzifier defuzzifier,
      Fallback fallback) {
    this(name, min, max, terms, accumulation, defuzzifier, fallback, false);
  }
}
